import type { Buffer } from 'node:buffer'
import { addAbortSignal } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { PooledJsonError } from '@pooled-json/core'
import {
  codedError,
  describePath,
  type Engine,
  pointerStep,
  type Settings,
} from '@pooled-json/core/internal'
import type { ErrorObject } from 'ajv'
import { validatorOf } from '../check/validators.js'
import type { Rule } from '../read/rule.js'
import { wholeEngine } from './whole.js'

/** Checks the bytes that another engine made, so that what is checked is what is sent. */
export function validatingEngine(
  rule: Rule,
  makeInner: (settings: Settings) => Engine,
  onInvalid: (error: PooledJsonError) => void,
): (settings: Settings) => Engine {
  const validate = validatorOf(rule, 'exact')
  const checked = (bytes: Buffer): Buffer => {
    if (!validate(JSON.parse(bytes.toString()))) onInvalid(toError(validate.errors!.at(-1)!))
    return bytes
  }
  return (settings) => {
    const inner = makeInner(settings)
    return wholeEngine(
      settings,
      (value) => checked(inner.marshal(value)),
      async (value, signal) =>
        checked(await buffer(addAbortSignal(signal, inner.stream(value, false)))),
    )
  }
}

/** ajv's messages quote the schema, and never the value. */
function toError({ instancePath, message, params }: ErrorObject): PooledJsonError {
  const key: unknown = params.missingProperty ?? params.additionalProperty
  const path = instancePath + (typeof key === 'string' ? pointerStep(key) : '')
  const text = `Invalid response at ${describePath(path)}: ${message}`
  return codedError(TypeError, 'ERR_SCHEMA_VALIDATION', text, { path })
}
