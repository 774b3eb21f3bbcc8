import type { Output } from './output.js'

/**
 * Writes a whole container at `pos`, which is within the output's limit or a key past it, and
 * returns the position after it. `depth` counts the containers around it.
 */
export type Writer = (out: Output, container: object, pos: number, depth: number) => number

/**
 * What is known of one place in a value. A schema guides the generic writer to enforce itself; a
 * learned shape does so to watch, and to lead back to compiled writers.
 */
export interface Guide {
  /** Whether a BigInt here is written as its digits, whatever the `bigint` option says. */
  readonly takesBigInt: boolean
  /**
   * Sees each value after `toJSON` and unboxing, `undefined` if JSON leaves it out, and returns
   * what to write. `original` is the value as it was read.
   */
  accept(value: unknown, original: unknown): unknown
  /** The layout of a container that was accepted. A cursor in a stream counts as a list. */
  enter(container: object, isList: boolean): Layout | undefined
}

/** What is known of the members of one container. */
export interface Layout {
  readonly writer: Writer | undefined
  /** The keys of an object to write, in order. */
  keys(container: object): readonly string[]
  member(key: string | number): Guide | undefined
  /** Reads a member of an object, once. */
  read(container: object, key: string): unknown
}
