import type { Marshaller, MarshallerOptions, PooledJsonError } from '@pooled-json/core'
import {
  assemble,
  BOOLEAN_RULE,
  CAN_GENERATE_CODE,
  checkOptions,
  choiceRule,
  codedError,
  MARSHALLER_RULES,
  type OptionRules,
  toSettings,
} from '@pooled-json/core/internal'
import type { SchemaValue } from './infer.js'
import { coercingEngine } from './modes/coerce.js'
import { strictEngine } from './modes/strict.js'
import { validatingEngine } from './modes/validate.js'
import { readRules, takeDocuments } from './read/documents.js'

/** Options of `compileSchema`: those of `createMarshaller`, and these. */
export interface SchemaOptions extends MarshallerOptions {
  /** Schemas that a `$ref` can name: a map by id, or a list of those with an `$id`. Default: none. */
  schemas?: Readonly<Record<string, object | boolean>> | readonly object[] | undefined
  /** Gives fast-json-stringify's bytes, with all of its conversions. Default: `false`. */
  coerce?: boolean | undefined
  /** Checks what is sent with ajv, and throws or calls `onInvalid`. Default: no check. */
  validate?: 'throw' | 'report' | false | undefined
  /** Is told of each invalid result. `validate: 'report'` needs it. */
  onInvalid?: ((error: PooledJsonError) => void) | undefined
}

const VALIDATE_RULE = choiceRule('throw', 'report')
const RULES: OptionRules<SchemaOptions> = {
  ...MARSHALLER_RULES,
  schemas: {
    expected: 'an object of schemas by id, or an array of schemas',
    accepts: (value: unknown): boolean =>
      Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]',
  },
  coerce: BOOLEAN_RULE,
  validate: {
    expected: VALIDATE_RULE.expected,
    accepts: (value: unknown): boolean => value === false || VALIDATE_RULE.accepts(value),
  },
  onInvalid: {
    expected: 'a function',
    accepts: (value: unknown): boolean => typeof value === 'function',
  },
}

/**
 * Makes a marshaller that writes only what a JSON Schema, Zod or TypeBox schema declares, and
 * refuses a value of the wrong type.
 *
 * @example
 * const user = compileSchema({ type: 'object', properties: { id: { type: 'integer' } } })
 * user.marshal({ id: 1, passwordHash: 'x' }) // {"id":1}
 */
export function compileSchema<Schema extends object | boolean>(
  schema: Schema,
  options?: SchemaOptions,
): Marshaller<SchemaValue<Schema>> {
  const given = checkOptions('compileSchema', options, RULES)
  const { coerce, validate, onInvalid } = given
  if (validate === 'report' && onInvalid === undefined) {
    const message = `compileSchema: validate: 'report' needs the option "onInvalid"`
    throw codedError(TypeError, 'ERR_INVALID_OPTION', message)
  }
  if (!CAN_GENERATE_CODE) {
    const message = 'compileSchema: schemas need code generation, which this process forbids'
    throw codedError(Error, 'ERR_SCHEMA_NO_CODEGEN', message)
  }

  const documents = takeDocuments(schema, given.schemas)
  const settings = toSettings(given)
  if (coerce && !validate) return assemble(settings, true, coercingEngine(documents))
  const rule = readRules(documents)
  const writing = coerce ? coercingEngine(documents) : strictEngine(rule)
  if (!validate) return assemble(settings, true, writing)
  const handleInvalid = (error: PooledJsonError): void => {
    onInvalid?.(error)
    if (validate === 'throw') throw error
  }
  return assemble(settings, true, validatingEngine(rule, writing, handleInvalid))
}
