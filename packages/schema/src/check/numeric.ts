import { Type } from '../read/json-types.js'

const JSON_NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/

/** The type of the JSON number that a text spells, by its exact digits, or 0 if it spells none. */
export function numericTypeOf(text: string): number {
  const [, whole, fraction = '', exponent = '0'] = JSON_NUMBER.exec(text) ?? []
  if (whole === undefined) return 0
  const afterPoint = (whole + fraction).slice(Math.max(whole.length + Number(exponent), 0))
  return /[1-9]/.test(afterPoint) ? Type.FRACTION : Type.INTEGER
}
