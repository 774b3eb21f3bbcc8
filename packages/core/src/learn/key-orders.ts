import { MAX_FIELDS } from '../codegen/plan.js'

/** Each order is one more guard that a miss must fail. */
const MAX_ORDERS = 8
const LONGEST_FIELD_NAME = 100
/** Starts with a digit, has four of them, or is an address: data, which is never kept. */
const ID_LIKE = /^\d|(?:\d\D*){4}|.@/

/** The keys of objects of one kind. Each object has some of them, in this order. */
export interface KeyOrder {
  keys: readonly string[]
  sightings: number
}

/** The key orders seen at one place. Objects that differ by optional fields share one. */
export class KeyOrders {
  readonly list: KeyOrder[] = []

  /** The order that covers `keys`, if there is one. */
  find(keys: readonly string[]): KeyOrder | undefined {
    return this.list.find((known) => covers(known.keys, keys))
  }

  /** Makes an order cover `keys`. Returns how many fields that added, or -1 if these are no records. */
  add(keys: readonly string[]): number {
    if (keys.length > MAX_FIELDS || keys.some(isDataKey)) return -1
    for (const order of this.list) {
      const merged = merge(order.keys, keys)
      if (merged === undefined) continue
      const added = merged.length - order.keys.length
      order.keys = merged
      order.sightings++
      return added
    }
    if (this.list.length === MAX_ORDERS) return -1
    this.list.push({ keys, sightings: 1 })
    return keys.length
  }
}

function isDataKey(key: string): boolean {
  return key.length > LONGEST_FIELD_NAME || ID_LIKE.test(key)
}

function covers(order: readonly string[], keys: readonly string[]): boolean {
  let at = 0
  for (const key of keys) {
    at = order.indexOf(key, at) + 1
    if (at === 0) return false
  }
  return true
}

/** One order that covers both, unless they disagree, share too little or are too many. */
function merge(order: readonly string[], keys: readonly string[]): string[] | undefined {
  const merged: string[] = []
  let next = 0
  for (const key of keys) {
    const at = order.indexOf(key)
    if (at < 0) merged.push(key)
    else if (at < next) return undefined
    else {
      merged.push(...order.slice(next, at + 1))
      next = at + 1
    }
  }
  merged.push(...order.slice(next))
  const shared = order.length + keys.length - merged.length
  const related = 2 * shared >= Math.min(order.length, keys.length)
  return related && merged.length <= MAX_FIELDS ? merged : undefined
}
