// These bit flags name the types that a `Guide` accepts unchanged. The walker can write such a value without calling
// `accept`.
export const TAKES_NULL = 1
export const TAKES_BOOLEAN = 2
export const TAKES_INTEGER = 4
/** A number that is not a 32-bit integer. */
export const TAKES_FRACTION = 8
export const TAKES_STRING = 16
export const TAKES_DATE = 32
/** The value `undefined`, which omits the property. */
export const TAKES_ABSENT = 64
export const TAKES_ANY_ITEM = 63
export const TAKES_ANY_PROPERTY = 127

/** A guide is what a schema requires at one position in a value. The walker enforces the schema by following it. */
export interface Guide {
  /** A combination of the `TAKES_` flags. */
  readonly takes: number
  /** Whether the schema lists or constrains this position, as opposed to merely allowing it. */
  readonly isDeclared: boolean
  /** Whether a BigInt here is written as its digits, whatever the `bigint` option says. */
  readonly takesBigInt: boolean
  /**
   * Receives a value after `toJSON` and unboxing, or `undefined` if JSON would omit it, and returns what to write.
   * `original` is the value as it was read. The walker may skip this call for a container (an object or an array).
   */
  accept(value: unknown, original: unknown): unknown
  /** Returns the layout of a container, or `undefined` if all of it is kept. A cursor counts as an array (`isList`). */
  enter(container: object, isList: boolean): Layout | undefined
  /** Returns the layout that `enter` gives for every array, or every object, if that does not depend on the value. */
  onlyLayout?(isList: boolean): Layout | undefined
}

/** A layout is what a schema requires of the properties of one object, or of the items of one array. */
export interface Layout {
  /** Whether `keys` returns the same for every object, or `guideFor` the same for every item of an array. */
  readonly isFixed: boolean
  /** For an array whose layout is not fixed, the items past this many are omitted. */
  readonly mostItems?: number | undefined
  /**
   * Identifies a layout that is created anew for each container. A container nested in itself is a cycle only if it
   * has the same layout, or the same identity, both times. Otherwise the schema may still end the recursion.
   */
  readonly identity?: object | undefined
  /** The walker caches its `Fields` for a fixed layout here. It must start as `undefined`. */
  learned: unknown
  /** The keys of an object to write, in order. */
  keys(container: object): readonly string[]
  guideFor(key: string | number): Guide | undefined
}

/** Reads a property that a schema declares. It may be inherited, but not from `Object.prototype`. */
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
