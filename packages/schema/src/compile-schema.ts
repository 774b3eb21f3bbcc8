import type { Marshaller } from '@pooled-json/core'
import { reportingOnce } from './dry-run/findings.js'
import { dryMarshallerOf } from './dry-run/marshaller.js'
import type { SchemaValue } from './infer.js'
import { marshallerOf } from './modes/marshaller.js'
import { checkedOptions, SCHEMA_RULES, type SchemaOptions } from './options.js'
import { readSchema } from './read/documents.js'

/**
 * Makes a marshaller that writes only what a JSON Schema or a library's schema declares, and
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
  const given = checkedOptions('compileSchema', options, SCHEMA_RULES)
  const reading = readSchema(schema, given)
  if (given.dryRun === undefined) return marshallerOf(reading, given)
  return dryMarshallerOf(reading, given, reportingOnce(given.dryRun))
}
