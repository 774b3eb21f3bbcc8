import { Buffer } from 'node:buffer'
import { KEY_AT_SHIFT, KEY_LENGTH_SHIFT, KEYS_AT, LONGEST_KEY, TAPE_AT } from '../tape/format.js'
import { MEMORY } from '../tape/kernel.js'
import { quote } from '../value/built-ins.js'
import { looksLikeData } from '../value/data-key.js'

// All that a thread has learned: the `"key":` bytes in the kernel's memory, and a trie of the
// sequences in which keys come. It holds keys, and never a value.

/** A node takes about 60 bytes, and one with a choice of followers about 250. */
const MOST_NODES = 24_000
/** A full trie starts afresh after turning this many objects away, which cost more than refilling it. */
const PATIENCE = 20_000

/** A key at one place in a sequence. When it is predicted right, it costs one comparison. */
export class Key {
  /** The key that came after this one last time. */
  next: Key
  /** The first key of the last object that stood under this one. */
  first: Key
  /** All keys that have come after this one, once there are two. */
  followers: Map<string, Key> | undefined = undefined

  /** @param head Where the kernel holds the key's bytes, as the head of an entry with no tag. */
  constructor(
    readonly name: string,
    readonly head: number,
    none: Key | undefined,
  ) {
    this.next = this.first = none ?? this
  }
}

/** Stands for a key that is not learned. Its name is a string, as other types slow comparisons. */
export const NONE: Key = new Key('0', 0, undefined)
/** Stands before every first key, and above every value that has no key of its own to predict from. */
export const ROOT: Key = new Key('0', 0, NONE)

const heads = new Map<string, number>()
let free = KEYS_AT
let nodes = 0
let turnedAway = 0
/** How many objects have had a sequence of keys that had not come before. */
export let newSequences = 0
/** Heads are valid only until this changes. */
export let epoch = 0

/**
 * The node for `keys[index]` after `previous`, when that was not predicted, or `NONE` if it is not
 * learned. A new sequence leaves only its first new key, and the rest follows if it comes again.
 */
export function follow(previous: Key, keys: readonly string[], index: number): Key {
  const name = keys[index]!
  const known =
    previous.followers?.get(name) ?? (previous.next.name === name ? previous.next : NONE)
  if (known !== NONE) {
    previous.next = known
    return known
  }
  if (!isLearnable(name)) return NONE
  newSequences++
  const isRepeat = previous !== ROOT && previous.next === NONE
  const added = add(previous, name)
  if (!isRepeat) return NONE
  for (let n = index + 1, last = added; n < keys.length && last !== NONE; n++) {
    last = isLearnable(keys[n]!) ? add(last, keys[n]!) : NONE
  }
  return added
}

function isLearnable(name: string): boolean {
  return fitsKernel(name) && !looksLikeData(name)
}

function add(previous: Key, name: string): Key {
  if (nodes === MOST_NODES) turnedAway++
  const head = nodes === MOST_NODES ? 0 : headOf(name)
  if (head === 0) return NONE
  nodes++
  const key = new Key(name, head, NONE)
  const { next } = previous
  if (next !== NONE) {
    previous.followers ??= new Map([[next.name, next]])
    previous.followers.set(name, key)
  }
  previous.next = key
  return key
}

export function fitsKernel(name: string): boolean {
  // A unit takes at most six bytes.
  if (6 * name.length + 2 < LONGEST_KEY) return true
  return name.length < LONGEST_KEY && Buffer.byteLength(quote(name)) < LONGEST_KEY
}

/** The head for a key that fits the kernel, or 0 if that has no room left. */
export function headOf(name: string): number {
  let head = heads.get(name)
  if (head !== undefined) return head
  if (free + LONGEST_KEY > TAPE_AT) {
    turnedAway++
    return 0
  }
  const length = MEMORY.write(`${quote(name)}:`, free)
  head = (free << KEY_AT_SHIFT) | (length << KEY_LENGTH_SHIFT)
  free += length
  heads.set(name, head)
  return head
}

/** Starts afresh if there has long been no room. No walk may be running, as heads go invalid. */
export function renewIfFull(): void {
  if (turnedAway < PATIENCE) return
  Object.assign(ROOT, { next: NONE, first: NONE, followers: undefined })
  heads.clear()
  free = KEYS_AT
  nodes = turnedAway = 0
  epoch++
}
