import { fullFormats } from 'ajv-formats/dist/formats.js'
import { type Keywords, toRegExp } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { View } from './view.js'

// The keywords that limit a value without leading to other schemas.

/** What a Date under `format: 'time'` is written as. RFC 3339 would want a zone after it. */
export const CLOCK_TIME: RegExp = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/

interface Format {
  readonly type?: string
  readonly validate: RegExp | ((value: never) => boolean)
  readonly compare?: (a: string, b: string) => number | undefined
}

const patterns = new WeakMap<Rule, RegExp>()

export function meetsConstraints(rule: Rule, view: View, checksFormats: boolean): boolean {
  const { keywords, constants } = rule
  const { value } = view
  if (constants !== undefined && !constants.some((constant) => isSame(constant, view))) return false
  if (checksFormats && keywords.format !== undefined && !hasFormat(keywords, view)) return false
  if (typeof value === 'number') return isNumberWithin(keywords, value)
  if (typeof value === 'string') return isTextWithin(rule, value)
  if (typeof value !== 'object' || value === null) return true
  return Array.isArray(value) ? isListWithin(keywords, view) : isObjectWithin(keywords, view)
}

function isSame(constant: unknown, view: View): boolean {
  if (typeof constant !== 'object' || constant === null) return constant === view.value
  return typeof view.value === 'object' && textOf(new View(constant)) === textOf(view)
}

function textOf(view: View): string {
  return JSON.stringify(view.toData())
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
function isMultiple(value: number, step: number): boolean {
  const times = value / step
  return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON
}

function isTextWithin(rule: Rule, text: string): boolean {
  const { minLength, maxLength, pattern } = rule.keywords
  if (pattern !== undefined) {
    if (!patterns.has(rule)) patterns.set(rule, toRegExp(pattern as string))
    if (!patterns.get(rule)!.test(text)) return false
  }
  return isBetween(() => [...text].length, minLength, maxLength)
}

function hasFormat(keywords: Keywords, { value, isDate }: View): boolean {
  const name = keywords.format as keyof typeof fullFormats
  const known: unknown = Object.hasOwn(fullFormats, name) ? fullFormats[name] : true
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

function isListWithin({ minItems, maxItems, uniqueItems }: Keywords, view: View): boolean {
  const { length } = view.value as unknown[]
  if (uniqueItems === true && new Set(view.items().map(textOf)).size < length) return false
  return isBetween(() => length, minItems, maxItems)
}

function isObjectWithin(keywords: Keywords, view: View): boolean {
  const has = (key: string): boolean => view.member(key) !== undefined
  for (const dependencies of [keywords.dependencies, keywords.dependentRequired]) {
    for (const [key, needed] of Object.entries(dependencies ?? {})) {
      if (Array.isArray(needed) && has(key) && !needed.every(has)) return false
    }
  }
  return isBetween(() => view.keys().length, keywords.minProperties, keywords.maxProperties)
}
