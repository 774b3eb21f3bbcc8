import type { Service } from '../pool/tally.js'
import type { Guide } from '../write/guide.js'
import type { Referee } from './referee.js'

/** How one value is to be written. */
export interface Course {
  readonly guide: Guide | undefined
  /** Without one, the value never goes native. */
  readonly referee: Pick<Referee, keyof Referee> | undefined
  /** Sees the size of the result, and says how to count it. */
  finish(size: number, wasNative: boolean): Service
}

/** Picks the course for a value whose `toJSON` has been applied. */
export type Chooser = (value: unknown, isStream: boolean) => Course

/** A chooser that always writes under the same guide. */
export function fixedChooser(guide: Guide | undefined, service: Service): Chooser {
  const course: Course = { guide, referee: undefined, finish: (): Service => service }
  return (): Course => course
}
