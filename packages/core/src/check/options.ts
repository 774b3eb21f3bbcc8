import { codedError } from './errors.js'

export interface OptionRule {
  /** The text that follows "must be" in the error message. */
  readonly expected: string
  readonly accepts: (value: unknown) => boolean
}

/** An array is shorthand for a rule that accepts exactly those values. */
type RuleOrChoices = OptionRule | readonly (string | boolean)[]

export type OptionRules<Options> = { readonly [Name in keyof Options]-?: RuleOrChoices }

export function integerRule(least: number, most: number = Number.POSITIVE_INFINITY): OptionRule {
  const unbounded = most === Number.POSITIVE_INFINITY
  return {
    expected: unbounded
      ? `an integer of at least ${least}, or Infinity`
      : `an integer from ${least} to ${most}`,
    accepts: (value: unknown): boolean =>
      typeof value === 'number' && value >= least && value <= most && Math.floor(value) === value,
  }
}

const isChoices = Array.isArray as (rule: RuleOrChoices) => rule is readonly (string | boolean)[]

function toRule(rule: RuleOrChoices): OptionRule {
  if (!isChoices(rule)) return rule
  const names = rule.filter((choice) => typeof choice === 'string').map((name) => `'${name}'`)
  return {
    expected: names.length === 0 ? 'a boolean' : `one of ${names.join(', ')}`,
    accepts: (value: unknown): boolean => rule.includes(value as string),
  }
}

/**
 * Throws an error that names the option if one is unknown or invalid. Returns a copy that has no prototype, so that a
 * polluted `Object.prototype` cannot set an option.
 */
export function checkOptions<Options extends object>(
  owner: string,
  given: Options | undefined,
  rules: OptionRules<Options>,
): Options {
  const throwInvalid = (problem: string): never => {
    throw codedError(TypeError, 'ERR_INVALID_OPTION', `${owner}: ${problem}`)
  }
  const checked = Object.create(null)
  if (given === undefined) return checked
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throwInvalid('the options must be an object')
  }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, name)) {
      throwInvalid(
        `unknown option ${JSON.stringify(name)}; known are ${Object.keys(rules).join(', ')}`,
      )
    }
    if (value === undefined) continue
    const rule = toRule(rules[name as keyof Options])
    if (!rule.accepts(value)) throwInvalid(`option "${name}" must be ${rule.expected}`)
    checked[name] = value
  }
  return checked
}
