import {
  codedError,
  describePath,
  type ErrorCode,
  type ErrorDetails,
  type PooledJsonError,
} from '../check/errors.js'

/** These are V8's messages for `JSON.stringify`. Error handlers match on them, so our messages include them. */
const V8_WORDS = {
  cycle: 'Converting circular structure to JSON',
  bigint: 'Do not know how to serialize a BigInt',
  tooLarge: 'Invalid string length',
  tooDeep: 'Maximum call stack size exceeded',
} as const

/**
 * Describes why a value cannot be serialized. It is not an Error, so the walker can distinguish it from errors that
 * the app's code throws. It is thrown up through the walker, and converted to an Error once its path is known.
 */
export class Fault {
  constructor(
    readonly code: ErrorCode,
    readonly problem: string,
    readonly details: ErrorDetails = {},
    /** The JSON pointer from the value being written to the property or item that caused the fault. */
    readonly below: string = '',
    /** The depth of the value that caused the fault. It is set if that is an ancestor of the value being written. */
    readonly depth: number | undefined = undefined,
  ) {}

  toError(pathAbove: string, note = ''): PooledJsonError {
    // These errors have no path. A limit concerns the whole value, and the strategies would hit it at different
    // places.
    if (this.code === 'ERR_JSON_TOO_DEEP' || this.code === 'ERR_JSON_TOO_LARGE') {
      const isAsInV8 = this.problem === V8_WORDS.tooLarge
      return codedError(
        RangeError,
        this.code,
        `${isAsInV8 ? '' : 'Cannot serialize: '}${this.problem}`,
      )
    }
    const path = pathAbove + this.below
    const message = `Cannot serialize ${describePath(path)}: ${this.problem}${note}`
    return codedError(TypeError, this.code, message, { ...this.details, path })
  }
}

export function cycleFault(below: string = '', depth?: number): Fault {
  const problem = `it is a circular reference to a value that contains it (${V8_WORDS.cycle})`
  return new Fault('ERR_JSON_CYCLE', problem, {}, below, depth)
}

export function bigintFault(
  advice: string = "set the bigint option to 'string' or 'number'",
): Fault {
  return new Fault('ERR_JSON_BIGINT', `JSON has no BigInt (${V8_WORDS.bigint}); ${advice}`)
}

export function undefinedFault(): Fault {
  return new Fault('ERR_JSON_UNDEFINED', 'undefined, a function or a symbol has no JSON form')
}

/** @param maxBytes This is `undefined` if the limit that was exceeded is the maximum length of a string. */
export function tooLargeFault(maxBytes: number | undefined): Fault {
  const problem =
    maxBytes === undefined ? V8_WORDS.tooLarge : `the output is over maxBytes (${maxBytes})`
  return new Fault('ERR_JSON_TOO_LARGE', problem)
}

export function tooDeepFault(problem: string): Fault {
  return new Fault('ERR_JSON_TOO_DEEP', `${problem} (${V8_WORDS.tooDeep})`)
}

export function endlessFault(): Fault {
  return tooDeepFault('toJSON, a getter, a Proxy or the replacer gives ever more levels')
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.startsWith(V8_WORDS.tooDeep)
}
