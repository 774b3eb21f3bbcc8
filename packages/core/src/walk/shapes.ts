import { MOST_FIELDS } from '../tape/format.js'
import { fitsKernel, forgetKeys, hasRoomForKeys, storeKey } from '../tape/keys.js'
import type { Tape } from '../tape/tape.js'
import { type Guide, type Layout, Takes } from '../value/guide.js'

// The shape cache: all that a thread has learned. It holds keys, and never a value.

/** The cache's size, counted in keys, which take 16 bytes each. */
const CAPACITY = 200_000
/** What a shape takes besides its keys, and what compiled code takes for a field, in keys. */
const SHAPE_WEIGHT = 24
const CODE_WEIGHT = 80
/** A full cache is emptied once it has turned away this many keys, which one large result may do. */
const PATIENCE = 20_000
/** Keys can be chosen to share a hash. A lookup compares at most this many shapes. */
const MOST_PER_HASH = 16
const RECENT_SLOTS = 4096
/** An id or an email address: a key that starts with a digit, or holds four digits or `@` and a dot. */
const DATA_KEY = /^\d|\d(?:\D*\d){3}|.@.+\./
/**
 * Optimizing a writer takes about 20 ms, and it then saves about 20 ns on each object. A shape is
 * compiled once that saving would have paid for it.
 */
export const VISITS_TO_EARN = 1_000_000
const TAKES_ALL = 2 * Takes.ABSENT - 1

/** Writes an object, unless it turns out not to have the writer's shape. */
export type Writer = (walk: Tape, object: object, head: number, depth: number) => boolean

/** One place at which values stand: a key, or the items of a list. */
export class Field {
  /** The bits of `Takes` for the values that go on the tape as they are. */
  readonly takes: number
  /** The shape of the last object here, which the next one most likely has too. */
  shape: Shape | undefined = undefined
  #items: Field | undefined = undefined

  /** @param head Where the kernel holds the key, or 0 if the key is not written with the value. */
  constructor(
    readonly key: string | undefined,
    readonly head: number,
    readonly guide: Guide | undefined,
  ) {
    // A list leaves nothing out.
    this.takes = (guide?.takes ?? TAKES_ALL) & (key === undefined ? ~Takes.ABSENT : TAKES_ALL)
  }

  /** The field for what a list or a map here holds, if no schema describes that. */
  get items(): Field {
    if (this.key === undefined && this.guide === undefined) return this
    this.#items ??= new Field(undefined, 0, undefined)
    return this.#items
  }
}

/** The keys of an object in their order, or those that a schema lists. */
export class Shape {
  /** Valid only while `epoch` is the cache's. See `isLinked`. */
  fields: readonly Field[] = []
  epoch = -1
  /** How many more objects of this shape must be walked before it has earned a writer. */
  visitsToGo = 0
  writer: Writer | undefined = undefined
  /** For a schema's shape: the last walk in which none of the keys was on `Object.prototype`. */
  checkedIn = -1
  /** For `route/verdict.ts`: which route is faster for results that consist of this shape. */
  verdicts: unknown = undefined
  /** How often the choice of a route has met it, until it has verdicts. */
  looks = 0

  constructor(
    readonly keys: readonly string[],
    readonly layout: Layout | undefined,
  ) {}
}

const shapesByHash = new Map<number, Shape[]>()
const fieldsByKey = new Map<string, Field>()
/** The hashes of key lists that were seen once. Only one that comes again is worth keeping. */
const recent = new Int32Array(RECENT_SLOTS)
let weight = 0
let turnedAway = 0
let epoch = 0

export function hasKeys(shape: Shape, keys: readonly string[]): boolean {
  const own = shape.keys
  if (own.length !== keys.length) return false
  for (let i = 0; i < own.length; i++) if (own[i] !== keys[i]) return false
  return true
}

/**
 * The shape of these keys, unless they are new, too many, or look like data. `asker` tells callers
 * apart, so that one object which two of them meet does not count as having come twice.
 */
export function shapeOf(keys: readonly string[], asker: 0 | 1): Shape | undefined {
  if (keys.length > MOST_FIELDS) return undefined
  const hash = hashOf(keys)
  const sharing = shapesByHash.get(hash)
  if (sharing !== undefined) for (const shape of sharing) if (hasKeys(shape, keys)) return shape
  const slot = (hash + asker) % RECENT_SLOTS
  if (recent[slot] === hash) return admit(keys, hash, slot, sharing ?? [])
  if (recent[slot] !== ~hash) recent[slot] = hash
  return undefined
}

/** Reading a character costs several times what reading a length does, so only two keys are read. */
function hashOf(keys: readonly string[]): number {
  let hash = keys.length === 0 ? 0 : (endsOf(keys[0]!) << 13) ^ endsOf(keys[keys.length - 1]!)
  for (let i = 0; i < keys.length; i++) {
    hash = Math.imul(hash ^ (hash >>> 15) ^ keys[i]!.length, 0x9e3779b1)
  }
  return hash >>> 2
}

function endsOf(key: string): number {
  return key === '' ? 0 : (key.charCodeAt(0) << 6) ^ key.charCodeAt(key.length - 1)
}

function admit(
  keys: readonly string[],
  hash: number,
  slot: number,
  sharing: Shape[],
): Shape | undefined {
  if (sharing.length === MOST_PER_HASH) return undefined
  if (weight > CAPACITY) {
    turnedAway += keys.length + 1
    return undefined
  }
  if (!keys.every((key) => fitsKernel(key) && !DATA_KEY.test(key))) {
    // Marking the hash saves testing the same keys each time that they come.
    recent[slot] = ~hash
    return undefined
  }
  const shape = new Shape(keys, undefined)
  shapesByHash.set(hash, [...sharing, shape])
  weight += SHAPE_WEIGHT + keys.length
  return shape
}

/** The shape of the objects under a fixed layout, unless it has too many keys or a very long one. */
export function declaredShape(layout: Layout, object: object): Shape | undefined {
  if (layout.learned === undefined) {
    const keys = layout.keys(object)
    layout.learned =
      keys.length <= MOST_FIELDS && keys.every(fitsKernel) ? new Shape(keys, layout) : null
  }
  return (layout.learned as Shape | null) ?? undefined
}

/** The field for the items of a list under a fixed layout. */
export function declaredItems(layout: Layout): Field {
  layout.learned ??= new Field(undefined, 0, layout.member(0))
  return layout.learned as Field
}

/** Whether the shape's fields may be used. Its keys go to the kernel if they are not there. */
export function isLinked(shape: Shape): boolean {
  return shape.epoch === epoch || link(shape)
}

function link(shape: Shape): boolean {
  const { keys, layout } = shape
  if (!hasRoomForKeys(keys.length)) {
    turnedAway += keys.length
    return false
  }
  const fields = keys.map(fieldOf)
  shape.fields = layout
    ? fields.map(({ key, head }) => new Field(key, head, layout.member(key!)))
    : fields
  shape.epoch = epoch
  shape.writer = undefined
  shape.visitsToGo = VISITS_TO_EARN
  return true
}

function fieldOf(key: string): Field {
  let field = fieldsByKey.get(key)
  if (field === undefined) {
    field = new Field(key, storeKey(key), undefined)
    fieldsByKey.set(key, field)
    weight += SHAPE_WEIGHT / 2
  }
  return field
}

/** Counts the code of a shape against the cache's size. Returns `false` if there is no room. */
export function reserveCode({ keys, layout }: Shape): boolean {
  // A schema's code is bounded by the schema, and goes with it.
  if (layout !== undefined) return true
  if (weight > CAPACITY) turnedAway += PATIENCE
  else weight += CODE_WEIGHT * (keys.length + 4)
  return weight <= CAPACITY
}

/** Starts afresh if the cache has long been full. No walk may be running, as heads go invalid. */
export function renewIfFull(): void {
  if (turnedAway > PATIENCE) renew()
}

function renew(): void {
  // A field of a schema may still point to one of these, which must not keep all others alive.
  for (const shape of [...shapesByHash.values()].flat()) {
    shape.fields = []
    shape.writer = undefined
  }
  shapesByHash.clear()
  fieldsByKey.clear()
  forgetKeys()
  weight = turnedAway = 0
  epoch++
}
