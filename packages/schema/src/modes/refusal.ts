import {
  bigintFault,
  cycleFault,
  Fault,
  isStackOverflow,
  pointerStep,
  tooDeepFault,
  tooLargeFault,
} from '@pooled-json/core/for-schemas'

// fast-json-stringify's errors have no code and no place, may quote the value, and look like those of
// the caller's own getters. So a call that failed is made again, on a view that notes what is read.

const KINDS: readonly (readonly [message: RegExp, fault: Fault])[] = [
  [/ is required!$/, new Fault('ERR_SCHEMA_REQUIRED', 'it is required')],
  [/^Converting circular/, cycleFault()],
  [/^Do not know how to serialize a BigInt/, bigintFault("declare it as 'integer' in the schema")],
  [/^Invalid string length/, tooLargeFault(undefined)],
  [/^/, new Fault('ERR_SCHEMA_TYPE', 'it cannot be coerced to its type')],
]
const NO_BRANCH = /^The value of '.*' does not match/s

/** What each view does when a union's branch is tried on it. */
const onUnion = new WeakMap<object, () => void>()

/** After a union has failed, the last read is somewhere inside its value. So ajv tells of that value. */
export function noteUnion(value: object | undefined): void {
  onUnion.get(value!)?.()
}

/** The error to throw in the place of `thrown`. The caller's own errors stay as they are. */
export function explainRefusal(
  thrown: unknown,
  stringify: (value: unknown) => string,
  value: unknown,
): unknown {
  // This error has no path, and a second call would only take as long again.
  if (isStackOverflow(thrown))
    return tooDeepFault('the value is nested too deep, or contains itself').toError('')
  const trace = new Trace()
  try {
    stringify(trace.view(value, []))
    return thrown
  } catch {
    if (trace.hasCallerThrown || !(thrown instanceof Error)) return thrown
  }
  const [, fault] = KINDS.find(([message]) => message.test(thrown.message))!
  const keys = (NO_BRANCH.test(thrown.message) && trace.unionKeys) || trace.keys
  return fault.toError(keys.map(pointerStep).join(''))
}

/** Its `valueOf` always throws. That is a refusal to be coerced, and no error of the caller's. */
function isTemporal(value: object): boolean {
  return Object.prototype.toString.call(value).startsWith('[object Temporal.')
}

class Trace {
  /** The way to the member that was read last. */
  keys: readonly string[] = []
  /** The way to the value of the latest union, while the reads stay inside it. */
  unionKeys: readonly string[] | undefined = undefined
  hasCallerThrown = false
  readonly #views = new Map<object, object>()

  view(value: unknown, keys: readonly string[]): unknown {
    if (typeof value !== 'object' || value === null || value instanceof Date) return value
    // One view for each object, or a cycle would never close.
    const view = this.#views.get(value) ?? this.#proxyOf(value, keys)
    this.#views.set(value, view)
    onUnion.set(view, () => {
      this.unionKeys = keys
    })
    return view
  }

  #proxyOf(value: object, keys: readonly string[]): object {
    const isList = Array.isArray(value)
    // The target is empty, so that a frozen value sets the view no limits.
    return new Proxy(isList ? [] : {}, {
      getPrototypeOf: () => Object.getPrototypeOf(value),
      has: (_target, key) => key in value,
      ownKeys: () => Reflect.ownKeys(value),
      getOwnPropertyDescriptor: (target, key) => {
        const own = Object.getOwnPropertyDescriptor(value, key)
        if (isList && key === 'length') return Object.getOwnPropertyDescriptor(target, key)
        return own && { enumerable: own.enumerable === true, configurable: true }
      },
      get: (_target, key) => {
        const member = this.#asCaller(() => Reflect.get(value, key))
        if (typeof member === 'function') {
          return (...args: unknown[]) => {
            const call = (): unknown => member.apply(value, args)
            return this.view(isTemporal(value) ? call() : this.#asCaller(call), keys)
          }
        }
        if (typeof key === 'symbol' || key === 'toJSON' || (isList && key === 'length'))
          return member
        this.keys = [...keys, key]
        if (this.unionKeys?.some((step, n) => step !== this.keys[n])) this.unionKeys = undefined
        return this.view(member, this.keys)
      },
    })
  }

  #asCaller<Result>(action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      this.hasCallerThrown = !isStackOverflow(error)
      throw error
    }
  }
}
