import type { Method, Response } from './response.js'

// Tells Express's own methods from wrappers. A wrapper may sit on Express's shared prototype, and
// may have been put there before this module loaded, so only a function's source can tell.

/** Setting names survive bundling and minifying. A method that fails here is just not sped up. */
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

/** The method on Express's shared prototype, below those of apps. */
function deepest(response: Response, name: string): unknown {
  let method: unknown
  for (let holder = response; holder !== Object.prototype && holder !== null; ) {
    if (Object.hasOwn(holder, name)) method = Reflect.get(holder, name)
    holder = Object.getPrototypeOf(holder)
  }
  return method
}
