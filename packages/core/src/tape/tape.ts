import { instantTime } from '../value/date.js'
import {
  TAKES_ABSENT,
  TAKES_BOOLEAN,
  TAKES_FRACTION,
  TAKES_INTEGER,
  TAKES_NULL,
  TAKES_STRING,
} from '../value/guide.js'
import {
  BATCH_WORDS,
  BOOLEAN,
  DATE,
  DOUBLE,
  GAP,
  INTEGER,
  KEY,
  LEAD,
  NULL,
  PIECE,
  STRING,
  TAIL,
} from './format.js'
import { TAPE, TAPE_DOUBLES } from './kernel.js'

/** The kernel formats only doubles whose magnitude is in this range, where JavaScript uses no exponent. */
const LEAST_PLAIN = 1e-6
const MOST_PLAIN = Number.MAX_SAFE_INTEGER

/** `putScalar` returns this for a value that it cannot handle, which the caller must write in another way. */
export const NOT_PUT = -1

// The `put…` functions append entries to the tape, which `format.ts` defines. `at` is the number of words of the tape
// that are in use. Each function takes it as an argument and returns the new value, so that it can stay in a register.

/** Holds the text of the current batch, that is, of the entries on the tape that the kernel has not yet written. */
export interface Tape {
  /** The batch's strings, concatenated. V8 only links them, and copies nothing until the kernel is given the text. */
  rope: string
  /** This caches `rope.length`, which is slower to read. */
  units: number
  /** The maximum length of a batch's text, in UTF-16 code units. It is at most `BATCH_UNITS`. */
  readonly mostUnits: number
  /** Runs the kernel on the batch, which empties the tape. Returns the new `at`. */
  flush(at: number): 0
}

export function put(at: number, head: number, payload: number): number {
  TAPE[at] = head
  TAPE[at + 1] = payload
  return at + 2
}

/**
 * Appends a common primitive value, if the `TAKES_` bit for its type is set in `takes`. V8 inlines this function into
 * the walker's inner loops, which avoids a call per value, but only while it stays short and its common cases call
 * nothing.
 */
export function putScalar(
  tape: Tape,
  at: number,
  head: number,
  takes: number,
  value: unknown,
): number {
  let tag: number
  let payload = 0
  if (typeof value === 'string') {
    // Adding '' tells V8's optimizer that this is a string. It then reads the length without a property lookup,
    // however many of V8's internal string representations it has seen here.
    // biome-ignore lint/style/useTemplate: a template does not have that effect
    payload = tape.units + ('' + value).length
    if (!(takes & TAKES_STRING) || payload > tape.mostUnits) return NOT_PUT
    tape.units = payload
    tape.rope += value
    tag = STRING
  } else if (value === null && takes & TAKES_NULL) tag = NULL
  else if (typeof value === 'boolean' && takes & TAKES_BOOLEAN) {
    payload = value ? 1 : 0
    tag = BOOLEAN
  } else if (typeof value !== 'number') {
    return value === undefined && takes & TAKES_ABSENT ? at : NOT_PUT
  } else if ((value | 0) === value && takes & TAKES_INTEGER) {
    payload = value | 0
    tag = INTEGER
  } else return takes & TAKES_FRACTION ? putDouble(at, head, value) : NOT_PUT
  const words = TAPE
  words[at] = head | tag
  words[at + 1] = payload
  return at + 2
}

function putDouble(at: number, head: number, value: number): number {
  const magnitude = Math.abs(value)
  const isPlain = magnitude >= LEAST_PLAIN && magnitude <= MOST_PLAIN
  return isPlain ? putWide(at, head | DOUBLE, value) : NOT_PUT
}

/** Appends the Date that the `INSTANT` placeholder currently stands for. */
export function putInstant(at: number, head: number): number {
  return putWide(at, head | DATE, instantTime[0]!)
}

function putWide(at: number, head: number, value: number): number {
  TAPE[at] = head
  TAPE_DOUBLES[(at >> 1) + 1] = value
  return at + 4
}

/** Appends a value whose text is already JSON. */
export function putVerbatim(tape: Tape, at: number, head: number, json: string): number {
  return putText(tape, putText(tape, at, head | LEAD, json), TAIL, '')
}

export function putKey(tape: Tape, at: number, key: string): number {
  if (key.length <= tape.mostUnits) return putText(tape, at, KEY, key)
  const opened = putText(tape, at, LEAD, '"')
  return putText(tape, putText(tape, opened, PIECE, key), GAP, '":')
}

/** Appends text of any length, across several batches if needed. Text for `STRING` or `KEY` must fit one batch. */
export function putText(tape: Tape, start: number, head: number, text: string): number {
  let at = start <= BATCH_WORDS ? tryText(tape, start, head, text) : NOT_PUT
  if (at !== NOT_PUT) return at
  at = start
  let from = 0
  do {
    const end = pieceEnd(tape, text, from)
    const piece = text.slice(from, end)
    at = tryText(tape, tape.flush(at), from === 0 || head === PIECE ? head : GAP, piece)
    from = end
  } while (from < text.length)
  return at
}

/** Appends an entry with text, or returns `NOT_PUT` if the batch has no room for that text. */
function tryText(tape: Tape, at: number, head: number, text: string): number {
  // `putScalar` ORs the `STRING` tag into `head`. That tag is 0, so the tag that is already in `head` is kept.
  return putScalar(tape, at, head, TAKES_STRING, text)
}

/** Returns the end of the batch-sized piece of `text` that starts at `from`. It never splits a surrogate pair. */
export function pieceEnd(tape: Tape, text: string, from: number): number {
  const end = from + tape.mostUnits
  if (end >= text.length) return text.length
  return (text.charCodeAt(end - 1) & 0xfc00) === 0xd800 ? end - 1 : end
}
