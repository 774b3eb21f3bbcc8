import type { ErrorCode, PooledJsonError } from '@pooled-json/core'
import { codedError, describePath, pointerStep } from '@pooled-json/core/for-schemas'

/** A place in a schema: a document's name, `''` for the one being compiled, and a JSON pointer. */
export interface Location {
  readonly name: string
  readonly pointer: string
}

export const TOP: Location = { name: '', pointer: '' }

export function below({ name, pointer }: Location, ...keys: (string | number)[]): Location {
  return { name, pointer: pointer + keys.map(pointerStep).join('') }
}

export function pointerTo({ name, pointer }: Location): string {
  return name === '' ? pointer : `${name}#${pointer}`
}

export function invalid(at: Location, problem: string): PooledJsonError {
  return schemaError('ERR_SCHEMA_INVALID', at, problem)
}

export function unsupported(at: Location, problem: string): PooledJsonError {
  return schemaError('ERR_SCHEMA_UNSUPPORTED', at, problem)
}

export function notFound(at: Location, reference: string): PooledJsonError {
  const advice = '; nothing is fetched, so pass its document in the option "schemas"'
  const problem = `${JSON.stringify(reference)} is not found${reference.startsWith('#') ? '' : advice}`
  return schemaError('ERR_SCHEMA_REF', below(at, '$ref'), problem)
}

/** An error of compiling. Its `path` points into the schema. */
export function schemaError(code: ErrorCode, at: Location, problem: string): PooledJsonError {
  const document = at.name === '' ? 'the schema' : `schema ${JSON.stringify(at.name)}`
  const message = `Cannot compile ${document} at ${describePath(at.pointer)}: ${problem}`
  const ErrorClass = code === 'ERR_SCHEMA_TOO_LARGE' ? RangeError : TypeError
  return codedError(ErrorClass, code, message, { path: at.pointer })
}

const MOST_FAULTS = 20

/** The errors that a combined one stands for. */
const parts = new WeakMap<object, readonly PooledJsonError[]>()

/** Gathers the faults of a schema or a document, so that they can be mended in one go. */
export class Faults {
  readonly #byMessage = new Map<string, PooledJsonError>()

  /** Gives `undefined` if the work has met a fault. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (thrown) {
      const error = thrown as PooledJsonError
      if (!`${error?.code}`.startsWith('ERR_SCHEMA_')) throw thrown
      for (const each of parts.get(error) ?? [error]) this.#byMessage.set(each.message, each)
      if (this.#byMessage.size >= MOST_FAULTS) this.throwIfAny()
      return undefined
    }
  }

  /** The error has the code and the path of the first, and a line for each. */
  throwIfAny(): void {
    const errors = [...this.#byMessage.values()].slice(0, MOST_FAULTS)
    const [first] = errors
    if (first === undefined) return
    if (errors.length === 1) throw first
    const message = errors.map((error) => error.message).join('\n')
    const combined = codedError(first.constructor as typeof Error, first.code, message, {
      path: first.path!,
    })
    parts.set(combined, errors)
    throw combined
  }
}
