import { NATIVE, type Outcome } from '../pool/tally.js'
import { MOST_FIELDS } from '../tape/format.js'
import { kernel } from '../tape/kernel.js'
import { bytesWritten } from '../tape/tape.js'
import { stringify } from '../value/built-ins.js'
import { reformats, type Settings } from '../value/settings.js'
import { shapeOf } from '../walk/shapes.js'
import { CAN_GENERATE_CODE } from '../walk/source.js'
import { warmUp } from '../walk/warm-up.js'
import { bulkOf, looksBottomless } from './look.js'
import { Verdict } from './verdict.js'

// The one place that chooses between `JSON.stringify` and the walker. Work is counted in bytes.

/** The work of a call that does not depend on its size. */
const CALL_BYTES = 128
/**
 * The engine takes about 50 ms of CPU time to optimize the walker. A thread has shown that it is no
 * short script when it has spent about as long in `JSON.stringify`.
 */
const SHORT_SCRIPT_BYTES = 16 * 2 ** 20
/**
 * A look at a value costs as much as writing a small one. So while one route has done nearly all of
 * the recent work, more and more values follow it without a look. A wrong guess costs only time.
 */
const NEARLY_ALL = 0.9
/** How much of the work of earlier looks still counts at the next. */
const FADING = 0.95
const UNSEEN_BYTES_PER_LOOK = 16 * 1024
const LOOKS_BEFORE_SKIPPING = 16
const MOST_UNSEEN_BYTES = 2 * 2 ** 20
/** A look counts for at most this much work, so that a huge value is soon forgotten. */
const MOST_WEIGHT = 32 * 1024
/** Listing the keys of a huge map takes a quarter of the time to write it, so it must be rare. */
const UNSEEN_BYTES_PER_KEY = 1024
/** Among keys that never repeat, some meet twice by chance. They must not each start afresh. */
const LOOKS_TO_STAND_ALONE = 4

let shortScriptLeft = SHORT_SCRIPT_BYTES
/** For values whose shape is not in the cache, or has seldom been looked at. */
const shapeless: Verdict[] = []

/** A choice is how a native result will be counted, or `undefined` for the walker. */
export type Choice = Outcome | undefined

export class Chooser {
  /** The choice for values that are not looked at, and how much more work may follow it. */
  #usual: Choice = undefined
  #unseen = 0
  /** The work since the last look, which is charged to the next value that is looked at. */
  #work = 0
  /** The call under way, if it was looked at. */
  #looked: Looked | undefined = undefined
  #lastVerdict: Verdict | undefined = undefined
  readonly #recent = { walked: 0.5, native: 0.5, steadyLooks: 0 }

  constructor(private readonly settings: Settings) {
    const { route } = settings
    if (allowsNative(settings) && route === undefined) return
    this.#usual = allowsNative(settings) && route === 'native' ? NATIVE.options : undefined
    this.#unseen = Number.POSITIVE_INFINITY
  }

  /** Each call must be followed by `done`, unless the writing fails. */
  choose(value: unknown): Choice {
    return this.#unseen > 0 ? this.#usual : this.#look(value)
  }

  done(size: number): void {
    const work = size + CALL_BYTES
    this.#unseen -= work
    this.#work += work
    if (this.#looked !== undefined) this.#learn(this.#looked, work)
  }

  #look(value: unknown): Choice {
    const looked: Looked = { choice: undefined, verdict: undefined, keyCount: 0, began: 0 }
    shortScriptLeft -= this.#work
    try {
      const choice = this.#preferred(value, looked)
      // `JSON.stringify` cannot be stopped, and the walker stops at the limit on size.
      if (choice !== undefined && !looksBottomless(value)) {
        looked.choice = CAN_GENERATE_CODE || choice === NATIVE.options ? choice : NATIVE.noCodegen
      }
    } catch {
      // Only a Proxy can throw here. If the walker meets the same trap, it throws in the right order.
    }
    this.#work = 0
    this.#looked = looked
    if (looked.verdict?.isOnTrial) looked.began = performance.now()
    return looked.choice
  }

  #preferred(value: unknown, looked: Looked): Choice {
    if (reformats(this.settings)) return NATIVE.options
    if (shortScriptLeft > 0 && bytesWritten() < SHORT_SCRIPT_BYTES) return NATIVE.unrepeated
    warmUp()
    const { keys, count } = bulkOf(value)
    const verdict = verdictOn(keys, count)
    looked.verdict = verdict
    looked.keyCount = keys.length
    if (verdict.next(value, this.#work) && kernel().isWebAssembly) return undefined
    return verdict.isOnTrial ? NATIVE.trial : NATIVE.slower
  }

  #learn({ choice, verdict, keyCount, began }: Looked, work: number): void {
    const isRepeat = verdict === this.#lastVerdict
    this.#looked = undefined
    this.#lastVerdict = verdict
    if (verdict?.isOnTrial) {
      verdict.record((performance.now() - began) / work, work)
      // Among other traffic a trial takes its time, but one sort of value alone settles it at once.
      this.#unseen = isRepeat ? 0 : this.#earnedUnseen()
      return
    }
    const recent = this.#recent
    const isWalked = choice === undefined
    const weight = Math.min(work, MOST_WEIGHT)
    recent.walked = recent.walked * FADING + (isWalked ? weight : 0)
    recent.native = recent.native * FADING + (isWalked ? 0 : weight)
    const share = (isWalked ? recent.walked : recent.native) / (recent.walked + recent.native)
    const isUnusual = isWalked !== (this.#usual === undefined)
    if (isUnusual && (isRepeat || share > 1 - NEARLY_ALL)) recent.steadyLooks = 0
    if (share >= NEARLY_ALL) {
      this.#usual = choice
      recent.steadyLooks++
    }
    const isHugeMap = keyCount > MOST_FIELDS && share >= NEARLY_ALL
    this.#unseen = isHugeMap ? keyCount * UNSEEN_BYTES_PER_KEY : this.#earnedUnseen()
  }

  #earnedUnseen(): number {
    const looks = this.#recent.steadyLooks - LOOKS_BEFORE_SKIPPING
    return Math.min(looks * UNSEEN_BYTES_PER_LOOK, MOST_UNSEEN_BYTES)
  }
}

interface Looked {
  choice: Choice
  verdict: Verdict | undefined
  keyCount: number
  /** When the writing began, if it is timed. */
  began: number
}

/** Whether `JSON.stringify` can honour these settings. It cannot be stopped at a size. */
function allowsNative({ bigint, maxBytes, replacer, allowedKeys }: Settings): boolean {
  const hasTwoReplacers = replacer !== undefined && allowedKeys !== undefined
  return stringify !== undefined && bigint === 'throw' && maxBytes === undefined && !hasTwoReplacers
}

/** The fixed cost of a call weighs differently on a few records, on a page and on a huge list. */
function verdictOn(keys: readonly string[], count: number): Verdict {
  const shape = shapeOf(keys, 1)
  if (
    shape !== undefined &&
    shape.verdicts === undefined &&
    ++shape.looks >= LOOKS_TO_STAND_ALONE
  ) {
    shape.verdicts = []
  }
  const verdicts = (shape?.verdicts as Verdict[] | undefined) ?? shapeless
  const size = count < 4 ? 0 : count < 1000 ? 1 : 2
  while (verdicts.length <= size) verdicts.push(new Verdict())
  return verdicts[size]!
}
