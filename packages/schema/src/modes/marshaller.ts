import type { Marshaller, PooledJsonError } from '@pooled-json/core'
import { createSchemaMarshaller } from '@pooled-json/core/for-schemas'
import type { SchemaOptions } from '../options.js'
import type { Reading } from '../read/documents.js'
import { mannerOf, Place } from '../write/place.js'
import { coercingWriter, needsSecondPass } from './coerce.js'
import { checkerFor } from './validate.js'

/** Puts a schema in force, in the mode that the options ask for. */
export function marshallerOf(reading: Reading, options: SchemaOptions): Marshaller {
  const { coerce, validate, onInvalid } = options
  const { rule } = reading
  const handleInvalid = (error: PooledJsonError): void => {
    onInvalid?.(error)
    if (validate === 'throw') throw error
  }
  return createSchemaMarshaller(options, {
    guide: !coerce || needsSecondPass(rule) ? rootPlaceOf(reading, options) : undefined,
    stringify: coerce ? coercingWriter(reading) : undefined,
    check: validate ? checkerFor(rule, handleInvalid) : undefined,
  })
}

export function rootPlaceOf({ rule }: Reading, { unions, numericStrings }: SchemaOptions): Place {
  return new Place([rule], 'optional', mannerOf(unions === 'fullest', numericStrings === true))
}
