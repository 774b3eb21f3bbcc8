/** The stable `code` of every error that pooled-json itself throws. */
export type ErrorCode =
  | 'ERR_JSON_BIGINT'
  | 'ERR_JSON_BYTE_STREAM'
  | 'ERR_JSON_CURSOR'
  | 'ERR_JSON_CYCLE'
  | 'ERR_JSON_TOO_DEEP'
  | 'ERR_JSON_TOO_LARGE'
  | 'ERR_JSON_UNDEFINED'
  | 'ERR_TARGET_TOO_SMALL'
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_INVALID_OPTION'
  | 'ERR_POOL_CLOSED'
  | 'ERR_POOL_DOUBLE_RELEASE'
  | 'ERR_POOL_FOREIGN_ITEM'
  | 'ERR_SCHEMA_INVALID'
  | 'ERR_SCHEMA_NO_BRANCH'
  | 'ERR_SCHEMA_NO_CODEGEN'
  | 'ERR_SCHEMA_REF'
  | 'ERR_SCHEMA_REQUIRED'
  | 'ERR_SCHEMA_TOO_LARGE'
  | 'ERR_SCHEMA_TYPE'
  | 'ERR_SCHEMA_UNLISTED'
  | 'ERR_SCHEMA_UNSUPPORTED'
  | 'ERR_SCHEMA_VALIDATION'

/** A native `TypeError`, `RangeError` or `Error` with a stable code. It contains no value from the payload. */
export interface PooledJsonError extends Error {
  code: ErrorCode
  /** A JSON pointer to the property or item that caused the error. `''` means the whole value. */
  path?: string
  /** With `ERR_TARGET_TOO_SMALL`: the size of the result in bytes. */
  needed?: number
  /** With a schema mismatch: the type that the schema asks for. */
  expected?: string
  /** With a schema mismatch: the type that was found. */
  actual?: string
}

export type ErrorDetails = Pick<PooledJsonError, 'path' | 'needed' | 'expected' | 'actual'>

export function codedError(
  ErrorClass: new (message: string) => Error,
  code: ErrorCode,
  message: string,
  details?: ErrorDetails,
): PooledJsonError {
  return Object.assign(new ErrorClass(message), { code }, details)
}

/** Returns one segment of a JSON pointer, with its leading slash. */
export function pointerStep(key: string | number): string {
  const step = String(key)
  const isPlain = !step.includes('~') && !step.includes('/')
  return `/${isPlain ? step : step.replaceAll('~', '~0').replaceAll('/', '~1')}`
}

const LONGEST_PATH_IN_MESSAGE = 200

/** Formats a path for an error message. Keys can be user input, so the path is quoted and truncated. */
export function describePath(path: string): string {
  if (path === '') return 'the top level'
  const cut = path.length > LONGEST_PATH_IN_MESSAGE
  return JSON.stringify(cut ? `${path.slice(0, LONGEST_PATH_IN_MESSAGE)}…` : path)
}
