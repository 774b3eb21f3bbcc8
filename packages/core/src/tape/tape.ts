import { instantTime } from '../value/date.js'
import {
  BATCH_WORDS,
  DATE,
  DOUBLE,
  GAP,
  INTEGER,
  KEY,
  LEAD,
  NULL,
  OUTPUT_AT,
  PIECE,
  TAIL,
} from './format.js'
import { kernel, TAPE, TAPE_DOUBLES } from './kernel.js'
import type { Output } from './output.js'

/** The kernel writes the doubles in this range, for which JavaScript uses no exponent. */
const LEAST_PLAIN = 1e-6
const MOST_PLAIN = Number.MAX_SAFE_INTEGER

/** The result whose entries stand on the thread's one tape. */
let owner: Tape | undefined
let bytesOfThread = 0

export function currentTape(): Tape | undefined {
  return owner
}

/** How many bytes the kernel has written on this thread. */
export function bytesWritten(): number {
  return bytesOfThread
}

/**
 * Gathers the entries and the text of one result, and has the kernel write them a batch at a time.
 * Each result gets a new one: a young object takes the rope without a write barrier, and holds on
 * to no payload once it is dropped.
 */
export class Tape {
  /** How many words of the tape are in use. */
  at = 0
  /** The batch's strings, joined. The engine only links them until the kernel is given the text. */
  rope = ''
  /** `rope.length`, which is slower to read. */
  units = 0
  /** 1 if the kernel must write a comma before the next member. */
  comma = 0

  /** @param mostUnits How much text a batch may have. At most `BATCH_UNITS`. */
  constructor(
    readonly output: Output,
    readonly mostUnits: number,
  ) {}

  /**
   * Takes the thread's tape. A result that is under way, because its getter or `toJSON` led here,
   * first has its entries written. It is returned, to be given to `leave`.
   */
  enter(): Tape | undefined {
    const outer = owner
    outer?.flush()
    owner = this
    return outer
  }

  leave(outer: Tape | undefined): void {
    this.at = this.units = 0
    this.rope = ''
    owner = outer
  }

  flush(): void {
    if (this.at === 0) return
    const writer = kernel()
    const written = writer.run(this.at, this.rope, this.comma)
    this.comma = written & 1
    this.at = this.units = 0
    this.rope = ''
    bytesOfThread += written >> 1
    this.output.append(writer.area, OUTPUT_AT, OUTPUT_AT + (written >> 1))
  }
}

// These are functions, not methods, so that a call needs no check of the receiver's class.

export function put(tape: Tape, head: number, payload: number): void {
  const at = tape.at
  TAPE[at] = head
  TAPE[at + 1] = payload
  tape.at = at + 2
}

/** Puts an entry with text, unless the batch has no room for that text. */
export function tryText(tape: Tape, head: number, text: string): boolean {
  // Adding '' tells the optimizer that this is a string. It then reads the length without a
  // lookup, however many of the engine's kinds of string have come by.
  // biome-ignore lint/style/useTemplate: a template does not have that effect
  const units = tape.units + ('' + text).length
  if (units > tape.mostUnits) return false
  tape.units = units
  tape.rope += text
  put(tape, head, units)
  return true
}

export function putNumber(tape: Tape, head: number, value: number): void {
  if ((value | 0) === value) put(tape, head | INTEGER, value)
  else putDouble(tape, head, value)
}

function putDouble(tape: Tape, head: number, value: number): void {
  const magnitude = Math.abs(value)
  if (magnitude >= LEAST_PLAIN && magnitude <= MOST_PLAIN) putWide(tape, head | DOUBLE, value)
  else if (Number.isFinite(value)) putVerbatim(tape, head, `${value}`)
  else put(tape, head | NULL, 0)
}

/** Puts the Date that `INSTANT` stands for. */
export function putInstant(tape: Tape, head: number): void {
  putWide(tape, head | DATE, instantTime[0]!)
}

function putWide(tape: Tape, head: number, value: number): void {
  const at = tape.at
  TAPE[at] = head
  TAPE_DOUBLES[(at >> 1) + 1] = value
  tape.at = at + 4
}

/** Puts a member whose text is JSON already. */
export function putVerbatim(tape: Tape, head: number, json: string): void {
  putText(tape, head | LEAD, json)
  putText(tape, TAIL, '')
}

export function putKey(tape: Tape, key: string): void {
  if (key.length <= tape.mostUnits) putText(tape, KEY, key)
  else {
    putText(tape, LEAD, '"')
    putText(tape, PIECE, key)
    putText(tape, GAP, '":')
  }
}

/** Puts text of any length, but for `STRING` and `KEY`, whose text must fit one batch. */
export function putText(tape: Tape, head: number, text: string): void {
  if (tape.at <= BATCH_WORDS && tryText(tape, head, text)) return
  let from = 0
  do {
    const end = pieceEnd(tape, text, from)
    tape.flush()
    tryText(tape, from === 0 || head === PIECE ? head : GAP, text.slice(from, end))
    from = end
  } while (from < text.length)
}

/** Where the piece that starts at `from` ends: never inside a surrogate pair. */
export function pieceEnd(tape: Tape, text: string, from: number): number {
  const end = from + tape.mostUnits
  if (end >= text.length) return text.length
  return (text.charCodeAt(end - 1) & 0xfc00) === 0xd800 ? end - 1 : end
}
