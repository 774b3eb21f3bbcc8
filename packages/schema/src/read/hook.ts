// What a schema library knows and JSON Schema cannot say. A converter puts it under these keywords.

/** Holds a `Hook`. */
export const HOOK = 'x-pooled-json-hook'
/** Marks an object or a tuple whose list of members is complete, even if it is empty. */
export const LISTS_MEMBERS = 'x-pooled-json-lists-members'

/** What the library makes of a value, or `undefined` if it refuses the value. */
export type Parsed = { readonly value: unknown } | undefined

export interface Abilities {
  /** What stands for a value that is missing. It is asked anew each time. */
  readonly absent?: () => Parsed
  /** For a branch of a union: whether the library would take it. */
  readonly accepts?: (value: unknown) => boolean
  /** For a branch: whether it has a test of its own, without which it must not be taken. */
  readonly isRefined?: boolean
  /** Decides which members are kept, at every depth. */
  readonly parse?: (value: unknown) => Parsed
}

let hooks = 0

export class Hook {
  readonly #id = hooks++

  constructor(readonly can: Abilities) {}

  /** Schemas are compared by their text, in which no two hooks may look alike. */
  toJSON(): number {
    return this.#id
  }
}
