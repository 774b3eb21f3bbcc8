// The parts of the hash that tells kinds of payload apart. A collision costs speed, never a byte.

import { MAX_FIELDS } from '../codegen/plan.js'

/** Telling kinds apart by more keys would split those that have optional fields. */
const HASHED_KEYS = 6
/** An object with more keys is taken for a map. */
export const WIDE: number = MAX_FIELDS

export const LIST_TOKEN = 1
const MAP_TOKEN = 2
const STRING_TOKEN = 3
const NUMBER_TOKEN = 4
const OTHER_TOKEN = 5

const DIGIT_ZERO = 0x30
const charCodeAt = String.prototype.charCodeAt
const classTokens = new WeakMap<object, number>()
let nextClassToken = OTHER_TOKEN + 1

/** Stays within 30 bits, which a Map takes as a key without boxing. */
export function mix(hash: number, token: number): number {
  const product = Math.imul(hash ^ token, 0x2c1b3c6d)
  return (product ^ (product >>> 15)) & 0x3fffffff
}

export function mixKeys(start: number, keys: readonly string[]): number {
  if (keys.length > WIDE) return mix(start, MAP_TOKEN)
  let hash = mix(start, 0x100)
  for (let i = Math.min(keys.length, HASHED_KEYS) - 1; i >= 0; i--) {
    const key = keys[i]!
    if (key.length === 0) continue
    const first = charCodeAt.call(key, 0)
    if ((first - DIGIT_ZERO) >>> 0 < 10) return mix(start, MAP_TOKEN)
    hash = mix(hash, (first << 8) ^ key.length)
  }
  return hash
}

export function scalarToken(value: unknown): number {
  if (typeof value === 'string') return STRING_TOKEN
  return typeof value === 'number' ? NUMBER_TOKEN : OTHER_TOKEN
}

/** An object with `toJSON` shows nothing of its JSON, so its class stands for it. */
export function classToken(value: object): number {
  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype
  let token = classTokens.get(prototype)
  if (token === undefined) {
    token = nextClassToken++
    classTokens.set(prototype, token)
  }
  return token
}
