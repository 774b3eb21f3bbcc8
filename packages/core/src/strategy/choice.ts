import type { NativeReason } from '../pool/tally.js'
import { kernel } from '../tape/kernel.js'
import { stringify } from '../value/built-ins.js'
import { NODE_MAJOR } from '../value/node-version.js'
import { reformats, type Settings } from '../value/settings.js'
import { newSequences } from '../walk/keys.js'
import { holdsToJson, keysListed, looksBottomless } from './look.js'

// This file alone chooses between the two strategies: `JSON.stringify` ("native") and the walker. A thread starts on
// `JSON.stringify`, so a short script never leaves it. After that, Node 24 and older use the walker, and later
// versions use it for values that contain a `toJSON`. Two exceptions keep a server from getting slower. The thread
// returns to `JSON.stringify` if its keys never repeat, and values without a `toJSON` go there while all results are
// tiny.

/** From Node 25 on, `JSON.stringify` has a fast path of its own, which any `toJSON` turns off. */
export const NATIVE_IS_FAST: boolean = NODE_MAJOR >= 25
/** From Node 22 on, the walker's fixed cost exceeds its gain on a value under this size that has no `toJSON`. */
const TINY_BYTES = NODE_MAJOR >= 22 ? 400 : 0
const TINY_IN_A_ROW = 1000
/** Work is measured in bytes of output. Each call adds this many for its fixed overhead. */
const CALL_BYTES = 128
/** `JSON.stringify` writes this much in the 50 ms that V8 takes to optimize the walker. */
const SHORT_SCRIPT_BYTES = 16 * 2 ** 20
/**
 * Once this many inspections in a row have led to the same choice, the app's values are assumed to be alike, and only
 * one is inspected per `TRUSTED_BYTES` of work.
 */
const LOOKS_TO_TRUST = 1000
const TRUSTED_BYTES = 512 * 1024
/** `Object.keys` is expensive on a huge object, so an inspection that lists more keys than this must be rare. */
const MANY_KEYS = 1000
const TRUSTED_BYTES_PER_KEY = 1024
/**
 * The walker takes four times as long on an object with a new sequence of keys. That loss equals its gain on this
 * many bytes of output. Once the net loss reaches 8 MiB, the thread uses `JSON.stringify` for the next 256 MiB, which
 * keeps the loss under 5% of the work.
 */
const NEW_SEQUENCE_BYTES = 1024
const MOST_BEHIND_BYTES = 8 * 2 ** 20
const UNREPEATED_BYTES = 256 * 2 ** 20

/** Why a value goes to `JSON.stringify`, or `undefined` if it goes to the walker. */
export type Choice = NativeReason | undefined

/**
 * These are measured in bytes, for the whole thread. `done` is the work so far, and `JSON.stringify` is used until it
 * reaches `nativeUntil`. `mostGained` is the peak of the walker's net gain, from which a loss is measured.
 */
const work = { done: 0, nativeUntil: SHORT_SCRIPT_BYTES, mostGained: 0 }

/** Chooses the strategy for each value of one marshaller that has no schema. A wrong choice costs only time. */
export class Chooser {
  #last: Choice = undefined
  #agreeing = 0
  /** For this many more bytes of work, the last choice is reused without inspecting the value. */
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
      // `JSON.stringify` cannot be interrupted on a value that expands without end. The walker stops at the size
      // limit.
      if (choice !== undefined && looksBottomless(value)) choice = undefined
    } catch {
      // Only a Proxy trap can throw here. If the walker hits the same trap, it throws at the right point in the value.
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

/** Whether `JSON.stringify` can honour these settings. It cannot be stopped at `maxBytes`, for example. */
function allowsNative({ bigint, maxBytes, replacer, allowedKeys }: Settings): boolean {
  const hasTwoReplacers = replacer !== undefined && allowedKeys !== undefined
  return stringify !== undefined && bigint === 'throw' && maxBytes === undefined && !hasTwoReplacers
}
