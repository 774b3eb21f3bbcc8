import {
  applyToJson,
  cycleFault,
  Fault,
  INSTANT,
  instantText,
  isAsyncIterable,
  pointerStep,
  settle,
  toSettings,
  Verbatim,
} from '@pooled-json/core/internal'
import { readMember } from './read-member.js'

// ajv picks a branch by looking at a container as its JSON would be. The view is lazy, so that
// members that no branch mentions are never touched: an ORM entity's may lead anywhere.

const KEEPING_BIGINTS = toSettings({ bigint: 'number' })

let dateTexts: Set<string> | undefined

/** Whether a string in the current view stands for a Date, which fits every date format. */
export function isDateText(text: string): boolean {
  return dateTexts?.has(text) === true
}

export function withView<Result>(container: object, look: (view: object) => Result): Result {
  const outer = dateTexts
  dateTexts = new Set()
  try {
    return look(viewOf(container, new Viewer(container, undefined, '')))
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.startsWith('Maximum call stack')
    if (!overflowed) throw error
    throw new Fault('ERR_JSON_TOO_DEEP', 'the value is nested too deep to pick a branch for it')
  } finally {
    dateTexts = outer
  }
}

function viewOf(container: object, viewer: Viewer): object {
  if (Array.isArray(container)) return new Proxy(new Array(container.length), viewer)
  // A cursor can be read only once, so it counts as an empty list.
  return isAsyncIterable(container) ? [] : new Proxy({}, viewer)
}

class Viewer implements ProxyHandler<object> {
  readonly #members = new Map<string, unknown>()

  constructor(
    private readonly container: object,
    private readonly parent: Viewer | undefined,
    private readonly key: string,
  ) {}

  get(target: object, key: string | symbol): unknown {
    const member = this.#isMember(target, key) ? this.#member(key) : undefined
    return member === undefined ? Reflect.get(target, key) : member
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (!this.#isMember(target, key)) return Reflect.getOwnPropertyDescriptor(target, key)
    const value = this.#member(key)
    return value === undefined ? undefined : { value, enumerable: true, configurable: true }
  }

  ownKeys(target: object): (string | symbol)[] {
    return [...Object.keys(this.container), ...(Array.isArray(target) ? ['length'] : [])]
  }

  #isMember(target: object, key: string | symbol): key is string {
    return typeof key === 'string' && !(Array.isArray(target) && key in target)
  }

  #member(key: string): unknown {
    if (!this.#members.has(key)) this.#members.set(key, this.#convert(key))
    return this.#members.get(key)
  }

  #convert(key: string): unknown {
    const { container } = this
    const original = readMember(container, key)
    const converted = applyToJson(original, key)
    const value = settle(KEEPING_BIGINTS, container, key, original, converted, undefined)
    if (value === undefined) return Array.isArray(container) ? null : undefined
    if (value === INSTANT) {
      const text = instantText()
      dateTexts?.add(text)
      return text
    }
    if (typeof value !== 'object' || value === null) return value
    if (value instanceof Verbatim) return JSON.parse(value.text)
    return viewOf(value, this.#inner(value, key))
  }

  #inner(container: object, key: string): Viewer {
    const inner = new Viewer(container, this, key)
    for (let outer: Viewer | undefined = this; outer !== undefined; outer = outer.parent) {
      if (outer.container === container) throw cycleFault(inner.#path())
    }
    return inner
  }

  #path(): string {
    return this.parent === undefined ? '' : this.parent.#path() + pointerStep(this.key)
  }
}
