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

/** The kernel writes the doubles in this range, for which JavaScript uses no exponent. */
const LEAST_PLAIN = 1e-6
const MOST_PLAIN = Number.MAX_SAFE_INTEGER

/** What `putScalar` returns for a value that needs more than it can do. */
export const NOT_PUT = -1

// `at` is how many words of the tape are in use. Every function here takes it and returns it anew, so
// that it stays in a register.

/** The text of the batch that is on the tape. */
export interface Tape {
  /** The batch's strings, joined. The engine only links them until the kernel is given the text. */
  rope: string
  /** `rope.length`, which is slower to read. */
  units: number
  /** How much text a batch may have. At most `BATCH_UNITS`. */
  readonly mostUnits: number
  /** Has the kernel write the batch. */
  flush(at: number): 0
}

export function put(at: number, head: number, payload: number): number {
  TAPE[at] = head
  TAPE[at + 1] = payload
  return at + 2
}

/**
 * Puts a usual value that is no object, if its bit is in `takes`. It is inlined into the hot loops
 * only while it stays short and calls nothing, which saves about a twentieth of a walk.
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
    // Adding '' tells the optimizer that this is a string. It then reads the length without a
    // lookup, however many of the engine's kinds of string have come by.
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

/** Puts the Date that `INSTANT` stands for. */
export function putInstant(at: number, head: number): number {
  return putWide(at, head | DATE, instantTime[0]!)
}

function putWide(at: number, head: number, value: number): number {
  TAPE[at] = head
  TAPE_DOUBLES[(at >> 1) + 1] = value
  return at + 4
}

/** Puts a member whose text is JSON already. */
export function putVerbatim(tape: Tape, at: number, head: number, json: string): number {
  return putText(tape, putText(tape, at, head | LEAD, json), TAIL, '')
}

export function putKey(tape: Tape, at: number, key: string): number {
  if (key.length <= tape.mostUnits) return putText(tape, at, KEY, key)
  const opened = putText(tape, at, LEAD, '"')
  return putText(tape, putText(tape, opened, PIECE, key), GAP, '":')
}

/** Puts text of any length, but for `STRING` and `KEY`, whose text must fit one batch. */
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

/** Puts an entry with text, unless the batch has no room for that text. */
function tryText(tape: Tape, at: number, head: number, text: string): number {
  // The tag of a string is 0, so that in the head prevails.
  return putScalar(tape, at, head, TAKES_STRING, text)
}

/** Where the piece that starts at `from` ends: never inside a surrogate pair. */
export function pieceEnd(tape: Tape, text: string, from: number): number {
  const end = from + tape.mostUnits
  if (end >= text.length) return text.length
  return (text.charCodeAt(end - 1) & 0xfc00) === 0xd800 ? end - 1 : end
}
