import type { Buffer } from 'node:buffer'
import type { PooledJsonError } from '@pooled-json/core'
import { codedError, describePath, pointerStep } from '@pooled-json/core/for-schemas'
import type { ErrorObject, ValidateFunction } from 'ajv'
import { CLOCK_TIME } from '../check/constraints.js'
import { EXACT, fits } from '../check/fits.js'
import { View } from '../check/view.js'
import { memoized } from '../read/caches.js'
import { invalid, TOP } from '../read/faults.js'
import { toRegExp } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { bundle } from './bundle.js'
import { OWN_KEYWORDS } from './own-keywords.js'

const validatorOf = memoized(compile)

/** Checks the bytes that were written, so that what is checked is what is sent. */
export function checkerFor(
  rule: Rule,
  onInvalid: (error: PooledJsonError) => void,
): (bytes: Buffer) => void {
  const validate = validatorOf(rule)
  return (bytes) => {
    const problem = problemOf(rule, validate, JSON.parse(bytes.toString()))
    if (problem !== undefined) onInvalid(toError(problem))
  }
}

type Problem = Pick<ErrorObject, 'instancePath' | 'message' | 'params'>

function problemOf(rule: Rule, validate: ValidateFunction, data: unknown): Problem | undefined {
  try {
    return validate(data) ? undefined : validate.errors!.at(-1)!
  } catch {
    // ajv's comparison calls members such as `valueOf`, which in data need not be functions.
    if (fits(rule, new View(data), EXACT)) return undefined
    return { instancePath: '', message: 'must match the schema', params: {} }
  }
}

/** An instance keeps all that it compiled, so each validator has its own and takes it along. */
function compile(rule: Rule): ValidateFunction {
  const { Ajv2020 }: typeof import('ajv/dist/2020.js') = require('ajv/dist/2020.js')
  const addFormats: typeof import('ajv-formats').default = require('ajv-formats')
  const ajv = new Ajv2020({
    code: { regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: 'toRegExp' }) },
    keywords: OWN_KEYWORDS,
    logger: false,
    meta: false,
    ownProperties: true,
    strict: false,
    validateSchema: false,
  })
  addFormats(ajv)
  const time = addFormats.get('time') as { validate: (text: string) => boolean }
  ajv.addFormat('time', {
    ...time,
    validate: (text: string) => time.validate(text) || CLOCK_TIME.test(text),
  })
  const schema = bundle(rule)
  try {
    return ajv.compile(schema)
  } catch (error) {
    throw invalid(TOP, (error as Error).message)
  }
}

/** ajv's messages quote the schema, and never the value. */
function toError({ instancePath, message, params }: Problem): PooledJsonError {
  const key: unknown = params.missingProperty ?? params.additionalProperty
  const path = instancePath + (typeof key === 'string' ? pointerStep(key) : '')
  const text = `Invalid response at ${describePath(path)}: ${message}`
  return codedError(TypeError, 'ERR_SCHEMA_VALIDATION', text, { path })
}
