import { Buffer } from 'node:buffer'
import { KEY_AT_SHIFT, KEY_LENGTH_SHIFT, KEYS_AT, LONGEST_KEY, TAPE_AT } from '../tape/format.js'
import { MEMORY } from '../tape/kernel.js'
import { quote } from '../value/built-ins.js'
import { looksLikeData } from '../value/data-key.js'

// This file holds everything that a thread learns from the values it serializes. A key is learned when its `"key":`
// bytes are cached in the kernel's memory, and it has a node in a trie of key sequences, which predicts the next key.
// Only keys are stored, and never values.

/** A trie node takes about 60 bytes, or about 250 if it has a `followers` map. */
const MOST_NODES = 24_000
/**
 * A full trie is reset after it has had no room for this many objects. By then, they have cost more than refilling
 * it.
 */
const PATIENCE = 20_000

/** A trie node, which is a key at one position in a sequence. A correctly predicted key costs one comparison. */
export class Key {
  /** The key that came after this one last time. */
  next: Key
  /** The first key of the last object that was nested under this key. */
  first: Key
  /** All keys that have come after this one. The map is only created once there are two. */
  followers: Map<string, Key> | undefined = undefined

  /**
   * @param head The address and length of the key's bytes in the kernel's memory, as a tape entry's head with no tag.
   */
  constructor(
    readonly name: string,
    readonly head: number,
    none: Key | undefined,
  ) {
    this.next = this.first = none ?? this
  }
}

/** The sentinel for a key that is not learned. Its name is a string, because another type would slow comparisons. */
export const NONE: Key = new Key('0', 0, undefined)
/**
 * The root of the trie, which precedes every first key. It also serves as the parent key of a value that has no
 * learned key to predict from.
 */
export const ROOT: Key = new Key('0', 0, NONE)

const heads = new Map<string, number>()
let free = KEYS_AT
let nodes = 0
let turnedAway = 0
/** How many objects have had a sequence of keys that had not come before. */
export let newSequences = 0
/** This increases when the learned keys are reset, which invalidates every head that `headOf` has returned. */
export let epoch = 0

/**
 * Handles a wrong prediction. Returns the node for `keys[index]` after `previous`, or `NONE` if that key is not
 * learned. The first time a sequence occurs, only its first new key is added. The rest is added if it occurs again.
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
  // A UTF-16 code unit takes at most six bytes of JSON, as a `\u` escape.
  if (6 * name.length + 2 < LONGEST_KEY) return true
  return name.length < LONGEST_KEY && Buffer.byteLength(quote(name)) < LONGEST_KEY
}

/**
 * Returns the head of a key that passes `fitsKernel`, and caches its bytes if needed. Returns 0 if the cache is full.
 */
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

/**
 * Forgets all learned keys if there has been no room for long. No walk may be running, as this invalidates all heads.
 */
export function renewIfFull(): void {
  if (turnedAway < PATIENCE) return
  Object.assign(ROOT, { next: NONE, first: NONE, followers: undefined })
  heads.clear()
  free = KEYS_AT
  nodes = turnedAway = 0
  epoch++
}
