import { MOST_FIELDS } from '../tape/format.js'
import { type Guide, type Layout, TAKES_ABSENT } from '../value/guide.js'
import { epoch, fitsKernel, headOf } from './keys.js'
import type { Walk } from './walk.js'

// This file converts a schema's fixed layouts (see `value/guide.ts`) to the form that the loops in `declared.ts` read.

/** Describes one declared property, or all the items of an array. */
export class Field {
  readonly takes: number
  /**
   * `list` caches the fields of every array at this position, and `record` those of every object. Each is `undefined`
   * until `learn` sets it, and `null` if there are no fixed fields, as when they depend on the value.
   */
  list: Fields | null | undefined = undefined
  record: Fields | null | undefined = undefined
  /** The address and length of the key's bytes in the kernel's memory, as a tape entry's head. It is 0 for an item. */
  head = 0

  constructor(
    readonly key: string,
    readonly guide: Guide,
    isItem: boolean,
  ) {
    // An array cannot omit an item, as an object omits an `undefined` property.
    this.takes = isItem ? guide.takes & ~TAKES_ABSENT : guide.takes
  }

  learn(container: object, isList: boolean): Fields | null {
    const fields = fieldsOf(this.guide.onlyLayout?.(isList), container, isList) ?? null
    if (isList) this.list = fields
    else this.record = fields
    return fields
  }
}

export class Fields {
  /** The id of the last walk in which none of the keys was found on `Object.prototype`. */
  checkedIn = -1
  /** The `epoch` of `keys.ts` at the time when the fields' heads were set. */
  epoch = -1

  /** @param keys This is empty for an array, which has one field for all its items. */
  constructor(
    readonly layout: Layout,
    readonly keys: readonly string[],
    readonly all: readonly Field[],
  ) {}
}

/** Returns the fields of a layout, or `undefined` if it is not fixed, has too many keys or has a very long key. */
export function fieldsOf(
  layout: Layout | undefined,
  container: object,
  isList: boolean,
): Fields | undefined {
  if (layout?.isFixed !== true) return undefined
  if (layout.learned === undefined) {
    const keys = isList ? [] : layout.keys(container)
    const fits = keys.length <= MOST_FIELDS && keys.every(fitsKernel)
    const all = isList
      ? [new Field('', layout.guideFor(0)!, true)]
      : keys.map((key) => new Field(key, layout.guideFor(key)!, false))
    layout.learned = fits ? new Fields(layout, keys, all) : null
  }
  return (layout.learned as Fields | null) ?? undefined
}

/**
 * Makes the fields' heads valid, by caching their keys in the kernel if needed. Returns `false` if there is no room.
 */
export function isLinked(fields: Fields): boolean {
  return fields.epoch === epoch || link(fields)
}

function link(fields: Fields): boolean {
  for (const [n, key] of fields.keys.entries()) {
    const head = headOf(key)
    if (head === 0) return false
    fields.all[n]!.head = head
  }
  fields.epoch = epoch
  return true
}

/**
 * Whether none of the keys is on `Object.prototype`, so that `object[key]` is safe to use. Checking once per walk
 * avoids those lookups for each object in an array.
 */
export function isUnpolluted(walk: Walk, fields: Fields): boolean {
  if (fields.checkedIn === walk.id) return true
  for (const key of fields.keys) if (key in Object.prototype) return false
  fields.checkedIn = walk.id
  return true
}
