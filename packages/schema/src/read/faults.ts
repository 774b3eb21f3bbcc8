import type { ErrorCode, PooledJsonError } from '@pooled-json/core'
import { codedError, describePath } from '@pooled-json/core/for-schemas'

/** A place in a schema: a document's name, `''` for the one being compiled, and a JSON pointer. */
export interface Location {
  readonly name: string
  readonly pointer: string
}

/** An error of compiling. Its `path` points into the schema. */
export function schemaError(code: ErrorCode, at: Location, problem: string): PooledJsonError {
  const document = at.name === '' ? 'the schema' : `schema ${JSON.stringify(at.name)}`
  const message = `Cannot compile ${document} at ${describePath(at.pointer)}: ${problem}`
  const ErrorClass = code === 'ERR_SCHEMA_TOO_LARGE' ? RangeError : TypeError
  return codedError(ErrorClass, code, message, { path: at.pointer })
}
