import { BufferPool } from '@pooled-json/core'
import { Random } from '../payloads/random.js'

/** A way to get and return buffers. */
export interface Strategy {
  /** Lends a buffer that has grown to hold `size` bytes, as it does while it is written. */
  borrow(size: number): Loan
  idleBytes(): number
}

export interface Loan {
  /** Whether a kept buffer served without growing. */
  readonly isReused: boolean
  giveBack(): void
}

/** All pools may keep this many buffers, so that only their rules differ. */
const CAPACITY = 1024
const SMALLEST = 8 * 1024
const RAISED_CAP = 4 * 2 ** 20

function grownFor(size: number): number {
  return Math.max(2 ** Math.ceil(Math.log2(size)), SMALLEST)
}

/** Stacks of buffers: `classOf` a size picks the stack, and `keeps` may refuse a buffer. */
function rival(classOf: (size: number) => number, keeps: () => boolean): Strategy {
  const stacks = new Map<number, Buffer[]>()
  return {
    borrow(size: number): Loan {
      const stack = stacks.get(classOf(size)) ?? []
      stacks.set(classOf(size), stack)
      const kept = stack.pop()
      const buffer = kept && kept.length >= size ? kept : Buffer.alloc(grownFor(size))
      const giveBack = (): void => {
        if (stack.length < CAPACITY && keeps()) stack.push(buffer)
      }
      return { isReused: buffer === kept, giveBack }
    },
    idleBytes: (): number =>
      [...stacks.values()].flat().reduce((sum, { length }) => sum + length, 0),
  }
}

function ours(maxBufferSize: number | undefined): Strategy {
  const pool = new BufferPool({ capacity: CAPACITY, maxBufferSize })
  return {
    borrow(size: number): Loan {
      const wasKept = pool.size > 0
      const buffer = pool.acquire()
      const isReused = wasKept && buffer.capacity >= size
      buffer.reserve(grownFor(size))
      buffer.length = size
      return { isReused, giveBack: (): void => pool.release(buffer) }
    },
    idleBytes: (): number => pool.stats().bytesHeld,
  }
}

const oneStack = (): number => 0

export const STRATEGIES: ReadonlyMap<string, () => Strategy> = new Map([
  ['no pool', (): Strategy => rival(oneStack, () => false)],
  ['uncapped pool', (): Strategy => rival(oneStack, () => true)],
  ['size classes', (): Strategy => rival(grownFor, () => true)],
  [
    'random dropping',
    (): Strategy => {
      const random = new Random(1)
      return rival(oneStack, () => random.below(20) > 0)
    },
  ],
  ['default cap', (): Strategy => ours(undefined)],
  ['raised cap, under-use rule', (): Strategy => ours(RAISED_CAP)],
])
