import {
  cycleFault,
  Fault,
  INSTANT,
  instantText,
  isCursor,
  pointerStep,
  readProperty,
  resolveProperty,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import type { Key } from '../read/properties.js'

// A branch is picked by looking at a value as its JSON would be. The view is lazy, so that members
// that no branch mentions are never touched: an ORM entity's may lead anywhere. It holds all that is
// learned of the value, and the walker takes it along to the choices further in.

const TIMESTAMP = /^\d{4}-\d\d-\d\dT/

export class View {
  /** A JSON scalar, or a container whose members are still to be converted. */
  readonly value: unknown
  /** Whether the string stands for a Date, which fits every date format. */
  isDate: boolean
  /** Whether a branch had to be searched for somewhere inside, which must then not be done again. */
  holdsChoices: boolean
  #original: unknown = undefined
  #parent: View | undefined = undefined
  #key: Key = ''
  /** The nearest view around this one that has the same value, as under a two-way relation. */
  #twin: View | undefined = undefined
  #members: Map<Key, View | null> | undefined = undefined
  #answers: Map<unknown, unknown> | undefined = undefined

  /** @param earlier The view of what a getter or a `toJSON` gave before in this place. */
  constructor(
    readonly resolved: unknown,
    readonly numericStrings: boolean = false,
    private readonly earlier: View | undefined = undefined,
  ) {
    this.isDate = resolved === INSTANT
    this.holdsChoices = earlier?.holdsChoices === true
    if (this.isDate) this.value = instantText()
    else if (resolved instanceof Verbatim)
      this.value = Number(resolved.text) || JSON.parse(resolved.text)
    else if (typeof resolved !== 'object' || resolved === null) this.value = resolved
    // A cursor can be read only once, so it counts as an empty list.
    else this.value = isCursor(resolved) ? [] : resolved
  }

  get isContainer(): boolean {
    return typeof this.value === 'object' && this.value !== null
  }

  /** Whether it is the view of the container that the walker is at, and not of something inside that. */
  get isOutermost(): boolean {
    return this.#parent === undefined
  }

  /** The keys that JSON would write: of a list, its indexes. */
  keys(): Key[] {
    if (Array.isArray(this.value)) return [...this.value.keys()]
    return Object.keys(this.value as object).filter((key) => this.member(key) !== undefined)
  }

  /** Gives `undefined` for a member that JSON leaves out. */
  member(key: Key): View | undefined {
    this.#members ??= new Map()
    let member = this.#members.get(key)
    if (member === undefined) {
      member = this.#convert(key) ?? null
      this.#members.set(key, member)
    }
    return member ?? undefined
  }

  /** A member that has been looked at already. */
  known(key: Key): View | undefined {
    return this.#members?.get(key) ?? this.earlier?.known(key)
  }

  /** The view of the container that the walker has found in this one's place. Paths start there. */
  at(container: object): View {
    this.#parent = this.#twin = undefined
    return container === this.resolved ? this : new View(container, this.numericStrings, this)
  }

  /**
   * What has been worked out about this value, so that nothing is worked out twice. If there is no answer
   * yet, the caller works it out and calls `note`. A question that leads back to itself throws a cycle fault.
   */
  recall<Answer>(question: unknown): Answer | undefined {
    const known = this.#answers?.get(question) as Answer | undefined
    if (known !== undefined) return known
    for (let twin = this.#twin; twin !== undefined; twin = twin.#twin) {
      const isOpen = twin.#answers?.has(question) && twin.#answers.get(question) === undefined
      if (isOpen) throw this.#cycleFault()
    }
    return this.note(question, undefined)
  }

  note<Answer>(question: unknown, answer: Answer): Answer {
    this.#answers ??= new Map()
    this.#answers.set(question, answer)
    return answer
  }

  noteChoice(): void {
    for (let outer = this.#parent; outer?.holdsChoices === false; outer = outer.#parent) {
      outer.holdsChoices = true
    }
  }

  /** The whole value as plain data, with the keys of each object in one order. A value that contains itself throws. */
  toData(): unknown {
    if (!this.isContainer) return this.value
    if (this.#twin !== undefined) throw this.#cycleFault()
    const dataAt = (key: Key): unknown => this.member(key)!.toData()
    if (Array.isArray(this.value)) return this.keys().map(dataAt)
    return Object.fromEntries(
      this.keys()
        .sort()
        .map((key) => [key, dataAt(key)]),
    )
  }

  #convert(key: Key): View | undefined {
    const original = readProperty(this.value as object, `${key}`)
    let inner = this.earlier?.known(key)
    if (inner === undefined || inner.#original !== original) {
      const resolved = resolveProperty(original, `${key}`)
      if (resolved === undefined && !Array.isArray(this.value)) return undefined
      inner = new View(resolved ?? null, this.numericStrings, inner)
      inner.isDate ||=
        typeof resolved === 'string' && original !== resolved && TIMESTAMP.test(resolved)
    }
    inner.#original = original
    inner.#parent = this
    inner.#key = key
    let twin: View | undefined = inner.isContainer ? this : undefined
    while (twin !== undefined && twin.value !== inner.value) twin = twin.#parent
    inner.#twin = twin
    return inner
  }

  /** Its path leads to where the value first came again. */
  #cycleFault(): Fault {
    let first: View = this
    for (let outer = this.#parent; outer !== undefined; outer = outer.#parent) {
      if (outer.#twin !== undefined) first = outer
    }
    return cycleFault(first.#path())
  }

  #path(): string {
    return this.#parent === undefined ? '' : this.#parent.#path() + pointerStep(this.#key)
  }
}

export function isCycleFault(thrown: unknown): boolean {
  return thrown instanceof Fault && thrown.code === 'ERR_JSON_CYCLE'
}
