import {
  codedError,
  describePath,
  type ErrorCode,
  type ErrorDetails,
  type PooledJsonError,
} from '../check/errors.js'

/**
 * A value that cannot be written. It is not an Error: it only travels up through the walker, which
 * tells it from the caller's own errors, and becomes one where its path is known.
 */
export class Fault {
  constructor(
    readonly code: ErrorCode,
    readonly problem: string,
    readonly details: ErrorDetails = {},
    /** The pointer from the value being written to the member at fault. */
    readonly below: string = '',
  ) {}

  toError(pathAbove: string, note = ''): PooledJsonError {
    // Limits concern the whole value, and routes would notice them at different places.
    if (this.code === 'ERR_JSON_TOO_DEEP' || this.code === 'ERR_JSON_TOO_LARGE') {
      return codedError(RangeError, this.code, `Cannot serialize: ${this.problem}`)
    }
    const path = pathAbove + this.below
    const message = `Cannot serialize ${describePath(path)}: ${this.problem}${note}`
    return codedError(TypeError, this.code, message, { ...this.details, path })
  }
}

export function cycleFault(below: string = ''): Fault {
  const problem = 'it is a circular reference to a value that contains it'
  return new Fault('ERR_JSON_CYCLE', problem, {}, below)
}

export function bigintFault(): Fault {
  const advice = "set the bigint option to 'string' or 'number'"
  return new Fault('ERR_JSON_BIGINT', `JSON has no BigInt; ${advice}`)
}

export function undefinedFault(): Fault {
  return new Fault('ERR_JSON_UNDEFINED', 'undefined, a function or a symbol has no JSON form')
}

export function tooLargeFault(maxBytes: number): Fault {
  return new Fault('ERR_JSON_TOO_LARGE', `the output is over maxBytes (${maxBytes})`)
}

export function tooDeepFault(depth: number): Fault {
  return new Fault('ERR_JSON_TOO_DEEP', `the value is nested over ${depth} levels deep`)
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.startsWith('Maximum call stack size')
}
