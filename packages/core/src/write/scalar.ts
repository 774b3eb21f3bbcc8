import { word } from './ascii.js'
import { writeInstant } from './date.js'
import { writeNumber } from './number.js'
import type { Output } from './output.js'
import { Verbatim } from './resolve.js'
import { writeString, writeVerbatim } from './string.js'

const NULL = word('null')
const TRUE = word('true')
const FALS = word('fals')
const E = word('e')

/** Whether a settled value has members. */
export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Verbatim)
}

/** Writes a settled value that is no container. `undefined` becomes `null`, as in an array. */
export function writeScalar(out: Output, value: unknown, pos: number): number {
  if (typeof value === 'string') return writeString(out, value, value.length, pos)
  if (typeof value === 'number') return writeNumber(out.view, value, pos)
  if (typeof value === 'boolean') return writeBoolean(out.view, value, pos)
  if (typeof value === 'symbol') return writeInstant(out.view, pos)
  if (value === null || value === undefined) return writeNull(out.view, pos)
  return writeVerbatim(out, (value as Verbatim).text, pos)
}

export function writeBoolean(view: DataView, value: boolean, pos: number): number {
  view.setInt32(pos, value ? TRUE : FALS, true)
  view.setUint8(pos + 4, E)
  return value ? pos + 4 : pos + 5
}

export function writeNull(view: DataView, pos: number): number {
  view.setInt32(pos, NULL, true)
  return pos + 4
}
