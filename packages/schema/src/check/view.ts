import {
  Fault,
  INSTANT,
  instantText,
  isCursor,
  pointerStep,
  readMember,
  resolveMember,
  Verbatim,
} from '@pooled-json/core/for-schemas'

// A branch is picked by looking at a value as its JSON would be. The view is lazy, so that members
// that no branch mentions are never touched: an ORM entity's may lead anywhere.

/** The views of the containers in the value that is being looked at, for the choices nested in it. */
let views: Map<object, View> | undefined
const TIMESTAMP = /^\d{4}-\d\d-\d\dT/

export class View {
  /** A JSON scalar, or a container whose members are still to be converted. */
  readonly value: unknown
  /** Whether the string stands for a Date, which fits every date format. */
  isDate: boolean
  #members: Map<string, View | undefined> | undefined = undefined

  constructor(
    resolved: unknown,
    readonly numericStrings: boolean = false,
    private readonly parent: View | undefined = undefined,
    private readonly key: string = '',
  ) {
    this.isDate = resolved === INSTANT
    if (this.isDate) this.value = instantText()
    else if (resolved instanceof Verbatim)
      this.value = Number(resolved.text) || JSON.parse(resolved.text)
    else if (typeof resolved !== 'object' || resolved === null) this.value = resolved
    // A cursor can be read only once, so it counts as an empty list.
    else this.value = isCursor(resolved) ? [] : resolved
  }

  /** The members of an object that JSON would write. */
  keys(): string[] {
    return Object.keys(this.value as object).filter((key) => this.member(key) !== undefined)
  }

  items(): View[] {
    return Array.from((this.value as unknown[]).keys(), (index) => this.member(`${index}`)!)
  }

  /** Gives `undefined` for a member that JSON leaves out. */
  member(key: string): View | undefined {
    this.#members ??= new Map()
    if (!this.#members.has(key)) this.#members.set(key, this.#convert(key))
    return this.#members.get(key)
  }

  /** The whole value as plain data, with the keys of each object in one order. */
  toData(): unknown {
    const { value } = this
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return this.items().map((item) => item.toData())
    const keys = this.keys().sort()
    return Object.fromEntries(keys.map((key) => [key, this.member(key)!.toData()]))
  }

  #convert(key: string): View | undefined {
    const container = this.value as object
    const original = readMember(container, key)
    const resolved = resolveMember(original, key)
    if (resolved === undefined && !Array.isArray(container)) return undefined
    const inner = new View(resolved ?? null, this.numericStrings, this, key)
    if (typeof resolved === 'string' && original !== resolved)
      inner.isDate = TIMESTAMP.test(resolved)
    if (typeof resolved !== 'object' || resolved === null) return inner
    views?.set(resolved, inner)
    for (let outer: View | undefined = this; outer !== undefined; outer = outer.parent) {
      if (outer.value !== resolved) continue
      const problem = 'it is a circular reference to a value that contains it'
      throw new Fault('ERR_JSON_CYCLE', problem, {}, inner.#path())
    }
    return inner
  }

  #path(): string {
    return this.parent === undefined ? '' : this.parent.#path() + pointerStep(this.key)
  }
}

export function withView<Result>(
  container: object,
  look: (view: View) => Result,
  numericStrings = false,
): Result {
  const outer = views
  views ??= new Map()
  try {
    if (!views.has(container)) views.set(container, new View(container, numericStrings))
    return look(views.get(container)!)
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.startsWith('Maximum call stack')
    if (!overflowed) throw error
    throw new Fault('ERR_JSON_TOO_DEEP', 'the value is nested too deep to pick a branch for it')
  } finally {
    views = outer
  }
}
