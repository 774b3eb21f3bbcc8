import { Random, times } from '../payloads/random.js'
import { ASCII_WORDS, makeRow, type Row } from '../payloads/rows.js'

export const PAGE_SIZE = 40

export interface Post {
  readonly id: number
  readonly userId: number
  readonly title: string
  readonly likes: number
  readonly postedAt: Date
}

/** One library's way to read a page of users with their posts. Each call gives new objects. */
export interface Source {
  readonly name: string
  page(): Promise<unknown>
}

export interface Database {
  readonly sources: readonly Source[]
  close(): Promise<void>
}

const random = new Random(4)

export const USERS: readonly Row[] = times(PAGE_SIZE, (id) => ({ ...makeRow(random, true), id }))
export const POSTS: readonly Post[] = times(3 * PAGE_SIZE, (id) => ({
  id,
  userId: id % PAGE_SIZE,
  title: times(5, () => random.pick(ASCII_WORDS)).join(' '),
  likes: random.below(1000),
  postedAt: new Date(1.6e12 + random.below(1e8) * 1001),
}))
