import type { Keywords } from '../read/keywords.js'
import type { ZodCheck, ZodDefinition } from './zod-types.js'

const FORMAT_NAMES = new Map([
  ['url', 'uri'],
  ['datetime', 'date-time'],
  ['guid', 'uuid'],
  ...['date', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid'].map(
    (name): [string, string] => [name, name],
  ),
])

/** The checks of a Zod string, number or array, as the keywords that `validate` reads. */
export function constraintsOf(def: ZodDefinition): Keywords {
  const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)]
  const keywords: Keywords = Object.assign(
    {},
    ...checks.map((check) => toKeywords(check, def.type)),
  )
  // JSON Schema has no flags, so a pattern that needs one is left out.
  const patterns = checks.flatMap(({ pattern }) =>
    pattern && /^u?$/.test(pattern.flags) ? [{ pattern: pattern.source }] : [],
  )
  return patterns.length > 1 ? { ...keywords, allOf: patterns } : { ...keywords, ...patterns[0] }
}

function toKeywords(check: ZodCheck, type: string): Keywords {
  const [least, most] = type === 'array' ? ['minItems', 'maxItems'] : ['minLength', 'maxLength']
  const bound = (inclusive: string, exclusive: string): Keywords =>
    Number.isFinite(check.value) ? { [check.inclusive ? inclusive : exclusive]: check.value } : {}
  switch (check.check) {
    case 'greater_than':
      return bound('minimum', 'exclusiveMinimum')
    case 'less_than':
      return bound('maximum', 'exclusiveMaximum')
    case 'multiple_of':
      return typeof check.value === 'number' && check.value
        ? { multipleOf: Math.abs(check.value) }
        : {}
    case 'number_format':
      return check.format?.includes('int') ? { type: 'integer' } : {}
    case 'min_length':
      return { [least!]: check.minimum }
    case 'max_length':
      return { [most!]: check.maximum }
    case 'length_equals':
      return { [least!]: check.length, [most!]: check.length }
    case 'string_format':
      return FORMAT_NAMES.has(check.format!) ? { format: FORMAT_NAMES.get(check.format!) } : {}
    default:
      return {}
  }
}
