// The values that a guide lets through as they are, as bits. The walker does not ask about them.
export const TAKES_NULL = 1
export const TAKES_BOOLEAN = 2
export const TAKES_INTEGER = 4
/** Any other number. */
export const TAKES_FRACTION = 8
export const TAKES_STRING = 16
export const TAKES_DATE = 32
/** `undefined`, which leaves a member out. */
export const TAKES_ABSENT = 64
export const TAKES_ANY_ITEM = 63
export const TAKES_ANY_PROPERTY = 127

/** What a schema says of one place in a value. The walker follows it, and so enforces the schema. */
export interface Guide {
  /** Some of the `TAKES_` bits. */
  readonly takes: number
  /** Whether the schema names this place or limits it, and does not just let it pass. */
  readonly isDeclared: boolean
  /** Whether a BigInt here is written as its digits, whatever the `bigint` option says. */
  readonly takesBigInt: boolean
  /**
   * Sees a value after `toJSON` and unboxing, `undefined` if JSON leaves it out, and returns what
   * to write. `original` is the value as it was read. The walker may skip this for a container.
   */
  accept(value: unknown, original: unknown): unknown
  /** The layout of a container, or `undefined` if all of it is kept. A cursor counts as a list. */
  enter(container: object, isList: boolean): Layout | undefined
  /** What `enter` gives for every list, or every object, if that does not depend on the value. */
  onlyLayout?(isList: boolean): Layout | undefined
}

/** What a schema says of the members of one container. */
export interface Layout {
  /** Whether `keys` is the same for every object, or `member` the same for every item of a list. */
  readonly isFixed: boolean
  /** Of a list that is not fixed: its items past this many are left out. */
  readonly mostItems?: number | undefined
  /**
   * Stands for a layout that is made anew for each container. A container inside itself is a cycle only
   * if it has the same layout both times, or the same identity. Otherwise the schema may yet end.
   */
  readonly identity?: object | undefined
  /** The walker keeps what it learns of a fixed layout here. It starts as `undefined`. */
  learned: unknown
  /** The keys of an object to write, in order. */
  keys(container: object): readonly string[]
  guideFor(key: string | number): Guide | undefined
}

/** Reads a member for a schema: inherited ones too, but none that comes from `Object.prototype`. */
export function readProperty(container: object, key: string): unknown {
  if (key in Object.prototype && !isHeldBelowObject(container, key)) return undefined
  return (container as Record<string, unknown>)[key]
}

function isHeldBelowObject(container: object, key: string): boolean {
  let holder: object | null = container
  while (holder !== null && holder !== Object.prototype) {
    if (Object.hasOwn(holder, key)) return true
    holder = Object.getPrototypeOf(holder)
  }
  return false
}
