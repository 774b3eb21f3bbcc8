import type { Method, Response } from './response.js'

// Distinguishes Express's own ("stock") methods from wrappers. A wrapper may have been installed on Express's shared
// prototype before this module loaded, so only the function's source code can tell them apart.

/**
 * Patterns in the source of each stock method. They rely on text that survives bundling and minifying, such as the
 * names of settings. A method that does not match only loses the speed-up.
 */
const MARKS: Record<'json' | 'send' | 'set', readonly RegExp[]> = {
  json: [/json escape/, /json replacer/, /json spaces/, /[^.\w$][\w$]+\((?:[\w$]+,\s*){3}[\w$]+\)/],
  send: [/etag fn/, /\.fresh/, /Transfer-Encoding/],
  set: [/Content-Type cannot be set to an Array/],
}

const verdicts = new WeakMap<Method, boolean>()

export function isStock(response: Response, name: keyof typeof MARKS, method: Method): boolean {
  let verdict = verdicts.get(method)
  if (verdict === undefined) {
    if (method !== deepest(response, name)) return false
    const source = Function.prototype.toString.call(method)
    verdict = MARKS[name].every((mark) => mark.test(source))
    verdicts.set(method, verdict)
  }
  return verdict
}

/** Returns the method from Express's shared prototype, which is further up the chain than the prototypes of apps. */
function deepest(response: Response, name: string): unknown {
  let method: unknown
  for (let holder = response; holder !== Object.prototype && holder !== null; ) {
    if (Object.hasOwn(holder, name)) method = Reflect.get(holder, name)
    holder = Object.getPrototypeOf(holder)
  }
  return method
}
