import { MOST_FIELDS } from '../tape/format.js'
import { type Guide, type Layout, TAKES_ABSENT } from '../value/guide.js'
import { epoch, fitsKernel, headOf } from './keys.js'
import type { Walk } from './walk.js'

// A schema's fixed layouts, in the form that the hot loops read.

/** One declared member, or the items of a list. */
export class Field {
  readonly takes: number
  /** The fields of every list here, and of every object. `null` if that depends on the value. */
  list: Fields | null | undefined = undefined
  record: Fields | null | undefined = undefined
  /** Where the kernel holds the key, or 0 for an item. */
  head = 0

  constructor(
    readonly key: string,
    readonly guide: Guide,
    isItem: boolean,
  ) {
    // A list leaves nothing out.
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
  /** The last walk in which none of the keys was on `Object.prototype`. */
  checkedIn = -1
  /** That of the keys, when the heads were taken. */
  epoch = -1

  /** @param keys Empty for a list, which has one field. */
  constructor(
    readonly layout: Layout,
    readonly keys: readonly string[],
    readonly all: readonly Field[],
  ) {}
}

/** The fields of a layout, unless it is not fixed, or has too many keys or a very long one. */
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

/** Whether the fields' heads are valid. Their keys go to the kernel if they are not there. */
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

/** Whether plain reads serve. Checking once in a walk saves a lookup for each member of a list. */
export function isUnpolluted(walk: Walk, fields: Fields): boolean {
  if (fields.checkedIn === walk.id) return true
  for (const key of fields.keys) if (key in Object.prototype) return false
  fields.checkedIn = walk.id
  return true
}
