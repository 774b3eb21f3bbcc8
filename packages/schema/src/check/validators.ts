import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js'
import ajvFormats from 'ajv-formats'
import { toRegExp } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { bundle } from './bundle.js'
import { isDateText } from './view.js'

const addFormats = ajvFormats.default
/** What a Date under `format: 'time'` is written as. RFC 3339 would want a zone after it. */
const CLOCK_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/

/**
 * What must be valid: the value as it is, the value once it is stripped and has its defaults, or that
 * with any text under a `format`, which JSON Schema 2020-12 does not count against validity.
 */
export type Fit = 'exact' | 'stripped' | 'anyFormat'

const VALIDATORS: Record<Fit, WeakMap<Rule, ValidateFunction>> = {
  exact: new WeakMap(),
  stripped: new WeakMap(),
  anyFormat: new WeakMap(),
}

/** ajv's test of a rule, compiled at its first use. */
export function validatorOf(rule: Rule, fit: Fit): ValidateFunction {
  let validate = VALIDATORS[fit].get(rule)
  if (validate === undefined) {
    validate = createAjv(fit !== 'anyFormat').compile(bundle(rule, fit !== 'exact'))
    VALIDATORS[fit].set(rule, validate)
  }
  return validate
}

/** An instance keeps all that it compiled, so each validator has its own and takes it along. */
function createAjv(validateFormats: boolean): Ajv2020 {
  const ajv = new Ajv2020({
    code: { regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: 'toRegExp' }) },
    logger: false,
    meta: false,
    ownProperties: true,
    strict: false,
    validateFormats,
    validateSchema: false,
  })
  addFormats(ajv)
  widenFormat(ajv, 'date', isDateText)
  widenFormat(ajv, 'time', (text) => isDateText(text) || CLOCK_TIME.test(text))
  return ajv
}

function widenFormat(ajv: Ajv2020, name: 'date' | 'time', also: (text: string) => boolean): void {
  const format = addFormats.get(name) as { validate: (text: string) => boolean }
  ajv.addFormat(name, {
    ...format,
    validate: (text: string) => format.validate(text) || also(text),
  })
}
