import type { NativeReason } from '../pool/tally.js'
import { kernel } from '../tape/kernel.js'
import { stringify } from '../value/built-ins.js'
import { NODE_MAJOR } from '../value/node-version.js'
import { reformats, type Settings } from '../value/settings.js'
import { newSequences } from '../walk/keys.js'
import { holdsToJson, keysListed, looksBottomless } from './look.js'

// The one place that chooses between `JSON.stringify` and the walker. A short script stays native.
// After that, Node 24 and older always walk, and later ones walk what holds a `toJSON`.
// Two exceptions keep a server from getting slower: keys that never repeat go back to native, and so
// do plain values while all results are tiny.

/** From Node 25 on, `JSON.stringify` has a fast path of its own, which any `toJSON` turns off. */
export const NATIVE_IS_FAST: boolean = NODE_MAJOR >= 25
/** From Node 22 on, the fixed cost of a walk is more than it gains on a plain value under this size. */
const TINY_BYTES = NODE_MAJOR >= 22 ? 400 : 0
const TINY_IN_A_ROW = 1000
/** Work is counted in bytes. This is the work of a call that does not depend on its size. */
const CALL_BYTES = 128
/** `JSON.stringify` writes this much in the 50 ms that V8 takes to optimize the walker. */
const SHORT_SCRIPT_BYTES = 16 * 2 ** 20
/** After this many looks have agreed, the app has one kind of route, and few values are looked at. */
const LOOKS_TO_TRUST = 1000
const TRUSTED_BYTES = 512 * 1024
/** Listing the keys of a huge map takes a quarter of the time to write it, so it must be rare. */
const MANY_KEYS = 1000
const TRUSTED_BYTES_PER_KEY = 1024
/**
 * The walker takes four times as long on an object with new keys, which costs what it gains on this
 * many bytes. Once it is 8 MiB behind, the thread stays native for long enough to keep that under 5%.
 */
const NEW_SEQUENCE_BYTES = 1024
const MOST_BEHIND_BYTES = 8 * 2 ** 20
const UNREPEATED_BYTES = 256 * 2 ** 20

/** Why a value goes to `JSON.stringify`, or `undefined` if it goes to the walker. */
export type Choice = NativeReason | undefined

/** The thread's work so far, the work up to which it stays native, and the walker's best balance. */
const work = { done: 0, nativeUntil: SHORT_SCRIPT_BYTES, mostGained: 0 }

/** Chooses for the values of one marshaller that has no schema. A wrong choice costs only time. */
export class Chooser {
  #last: Choice = undefined
  #agreeing = 0
  /** How much more work follows the last choice unseen. */
  #trusted = 0
  #tinyInARow = 0

  constructor(private readonly settings: Settings) {
    const { strategy } = settings
    if (allowsNative(settings) && strategy === undefined) return
    this.#last = allowsNative(settings) && strategy === 'native' ? 'options' : undefined
    this.#trusted = Number.POSITIVE_INFINITY
  }

  choose(value: unknown): Choice {
    return this.#trusted > 0 ? this.#last : this.#look(value)
  }

  done(size: number): void {
    this.#trusted -= size + CALL_BYTES
    work.done += size + CALL_BYTES
    this.#tinyInARow = size < TINY_BYTES ? this.#tinyInARow + 1 : 0
  }

  #look(value: unknown): Choice {
    const listedBefore = keysListed
    let choice: Choice
    try {
      choice = this.#prefer(value)
      // `JSON.stringify` cannot be stopped, and the walker stops at the limit on size.
      if (choice !== undefined && looksBottomless(value)) choice = undefined
    } catch {
      // Only a Proxy can throw here. If the walker meets the same trap, it throws in the right order.
      choice = undefined
    }
    this.#agreeing = choice === this.#last ? this.#agreeing + 1 : 0
    this.#last = choice
    const listed = keysListed - listedBefore
    if (listed > MANY_KEYS) this.#trusted = listed * TRUSTED_BYTES_PER_KEY
    else this.#trusted = this.#agreeing > LOOKS_TO_TRUST ? TRUSTED_BYTES : 0
    return choice
  }

  #prefer(value: unknown): Choice {
    if (reformats(this.settings)) return 'options'
    if (staysNative()) return 'unrepeated'
    const isPlainFaster = NATIVE_IS_FAST || this.#tinyInARow >= TINY_IN_A_ROW
    if ((isPlainFaster && !holdsToJson(value)) || !kernel().isWebAssembly) return 'slower'
    return undefined
  }
}

function staysNative(): boolean {
  const gained = work.done - newSequences * NEW_SEQUENCE_BYTES
  if (gained < work.mostGained - MOST_BEHIND_BYTES) {
    work.nativeUntil = work.done + UNREPEATED_BYTES
    work.mostGained = gained
  } else work.mostGained = Math.max(work.mostGained, gained)
  return work.done < work.nativeUntil
}

/** Whether `JSON.stringify` can honour these settings. It cannot be stopped at a size. */
function allowsNative({ bigint, maxBytes, replacer, allowedKeys }: Settings): boolean {
  const hasTwoReplacers = replacer !== undefined && allowedKeys !== undefined
  return stringify !== undefined && bigint === 'throw' && maxBytes === undefined && !hasTwoReplacers
}
