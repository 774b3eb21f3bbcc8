import { memoized } from '../read/caches.js'
import { type Keywords, toRegExp } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { isCycleFault, View } from './view.js'

// The keywords that limit a value without leading to other schemas.

/** What a Date under `format: 'time'` is written as. RFC 3339 would want a zone after it. */
export const CLOCK_TIME: RegExp = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/

interface Format {
  readonly type?: string
  readonly validate: RegExp | ((value: never) => boolean)
  readonly compare?: (a: string, b: string) => number | undefined
}

/** How far from a whole number of steps a multiple may be, as after a subtraction. */
const ROUNDING = 1e-9

const patternOf = memoized((rule: Rule) => toRegExp(rule.keywords.pattern as string))
let formats: Readonly<Record<string, unknown>> | undefined

export function meetsConstraints(rule: Rule, view: View, checksFormats: boolean): boolean {
  const { keywords, constants } = rule
  const { value } = view
  if (constants !== undefined && !constants.some((constant) => isSame(constant, view))) return false
  if (checksFormats && keywords.format !== undefined && !hasFormat(keywords, view)) return false
  if (typeof value === 'number') return isNumberWithin(keywords, value)
  if (typeof value === 'string') return isTextWithin(rule, value)
  if (!view.isContainer) return true
  const count = (): number => view.keys().length
  if (!Array.isArray(value)) return isBetween(count, keywords.minProperties, keywords.maxProperties)
  const textAt = (key: string | number): unknown => textOf(view.member(key)!)
  if (keywords.uniqueItems === true && new Set(view.keys().map(textAt)).size < count()) return false
  return isBetween(() => value.length, keywords.minItems, keywords.maxItems)
}

function isSame(constant: unknown, view: View): boolean {
  if (typeof constant !== 'object' || constant === null) return constant === view.value
  return typeof view.value === 'object' && textOf(new View(constant)) === textOf(view)
}

/** A value that contains itself has no text, and equals only itself. */
function textOf(view: View): unknown {
  try {
    return JSON.stringify(view.toData())
  } catch (thrown) {
    if (isCycleFault(thrown)) return view.value
    throw thrown
  }
}

/** A bound that the schema does not give is `undefined`, and no comparison with that is true. */
function isBetween(count: () => number, least: unknown, most: unknown): boolean {
  if (least === undefined && most === undefined) return true
  const counted = count()
  return !(counted < (least as number) || counted > (most as number))
}

function isNumberWithin(keywords: Keywords, value: number): boolean {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = keywords
  if (value <= (exclusiveMinimum as number) || value >= (exclusiveMaximum as number)) return false
  if (multipleOf !== undefined && !isMultiple(value, multipleOf as number)) return false
  return isBetween(() => value, minimum, maximum)
}

/** 19.99 is a multiple of 0.01, though their doubles leave a remainder. */
export function isMultiple(value: number, step: number): boolean {
  const times = value / step
  // Past the largest double, the steps are far finer than the value's own rounding.
  if (!Number.isFinite(times)) return Number.isFinite(value)
  const tolerance = Math.max(Math.abs(times) * 4 * Number.EPSILON, ROUNDING)
  return Math.abs(times - Math.round(times)) <= tolerance
}

function isTextWithin(rule: Rule, text: string): boolean {
  const { minLength, maxLength, pattern } = rule.keywords
  if (pattern !== undefined && !patternOf(rule).test(text)) return false
  return isBetween(() => [...text].length, minLength, maxLength)
}

function hasFormat(keywords: Keywords, { value, isDate }: View): boolean {
  formats ??= require('ajv-formats/dist/formats.js').fullFormats as Record<string, unknown>
  const name = keywords.format as string
  const known = Object.hasOwn(formats, name) ? formats[name] : true
  if (known === true) return true
  const isBare = known instanceof RegExp || typeof known === 'function'
  const { type = 'string', validate, compare } = (isBare ? { validate: known } : known) as Format
  if ((typeof value === 'number' ? 'number' : typeof value) !== type) return true
  if (isDate && (name === 'date' || name === 'time')) return true
  if (name === 'time' && CLOCK_TIME.test(value as string)) return true
  if (!(validate instanceof RegExp ? validate.test(`${value}`) : validate(value as never)))
    return false
  const order = (keyword: string): number =>
    (keyword in keywords ? compare?.(`${value}`, `${keywords[keyword]}`) : undefined) ?? Number.NaN
  const isBelow = order('formatMinimum') < 0 || order('formatExclusiveMinimum') <= 0
  return !(isBelow || order('formatMaximum') > 0 || order('formatExclusiveMaximum') >= 0)
}

/** What a rule requires of an object: outright, and because of the members that it has. */
export function requiredIn({ required, keywords }: Rule, view: View): readonly string[] {
  const { dependencies, dependentRequired } = keywords
  if (dependencies === undefined && dependentRequired === undefined) return required
  const lists = [dependencies, dependentRequired].flatMap((each) => Object.entries(each ?? {}))
  return [...required, ...lists.flatMap(([key, needed]) => (view.member(key) ? needed : []))]
}
