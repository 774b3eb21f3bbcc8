import type { Guide, Layout, Writer } from '../write/guide.js'

// The description of a value that both learned shapes and schemas lower to. It lists only what
// gets a fast path: anything else goes to the generic writer, under the plan's guide.

/** What a place is expected to hold, as bits. */
export const Expect = {
  STRING: 1,
  NUMBER: 2,
  /** Like `NUMBER`, but a fraction gets no fast path. */
  INTEGER: 4,
  BOOLEAN: 8,
  NULL: 16,
  DATE: 32,
  /** A Date of which only the day is written. */
  DAY: 64,
  /** `undefined`, which leaves the member out. */
  ABSENT: 128,
  /** An object with `toJSON`. */
  CONVERTIBLE: 256,
} as const

/** Holds a writer, so that it can be compiled on first use, replaced, and call itself. */
export interface Slot {
  write: Writer
}

export interface ValuePlan {
  readonly expects: number
  readonly array: Slot | undefined
  readonly object: Slot | undefined
  readonly guide: Guide | undefined
}

export interface FieldPlan {
  readonly key: string
  readonly value: ValuePlan
}

/** An object with known keys. */
export interface RecordPlan {
  readonly kind: 'record'
  readonly layout: Layout
  readonly fields: readonly FieldPlan[]
  /**
   * `'own'`: the object's own keys must be some of the fields, in their order.
   * `'any'`: the fields are read, inherited ones too, whatever else the object has. None may be
   * a name on `Object.prototype`.
   */
  readonly reads: 'own' | 'any'
  /** Takes the objects for which that does not hold. */
  readonly otherwise: Slot
}

/** An array, or an object whose keys are data. */
export interface CollectionPlan {
  readonly kind: 'array' | 'map'
  readonly layout: Layout
  readonly members: ValuePlan
}

export type ContainerPlan = RecordPlan | CollectionPlan

/** Bounds the code of one record. An object with more keys is seldom one. */
export const MAX_FIELDS = 128
