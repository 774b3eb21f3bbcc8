import {
  cycleFault,
  Fault,
  type Guide,
  INSTANT,
  instantText,
  isStackOverflow,
  type Layout,
  pointerStep,
  readProperty,
  resolveProperty,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { isCycleFault } from '../check/view.js'
import { InformedLayout } from '../write/informed-layout.js'
import { ObjectLayout } from '../write/object-layout.js'
import { type Report, stepFor } from './findings.js'

/** Follows a schema over a copy of a value as the walker would, but goes on after a refusal. */
export class Inspector {
  /** The containers around the one that is being inspected, each with its layout's identity. */
  readonly #open: [container: object, identity: object][] = []

  /** @param quotesBigInts Whether the option `bigint` is `'string'`. */
  constructor(
    private readonly report: Report,
    private readonly quotesBigInts: boolean,
  ) {}

  inspect(guide: Guide, value: unknown, path: string): void {
    try {
      this.#inspect(guide, value, path)
    } catch (thrown) {
      this.report({
        kind: 'refused',
        path,
        code: isCycleFault(thrown) ? 'ERR_JSON_CYCLE' : 'ERR_JSON_TOO_DEEP',
      })
    }
  }

  #inspect(guide: Guide, original: unknown, path: string): void {
    try {
      const value = this.#resolved(guide, original)
      const text = value === INSTANT ? instantText() : value
      const accepted = guide.accept(value, original)
      if (value === undefined && accepted !== undefined) this.report({ kind: 'added', path })
      const isChanged = typeof text === 'string' && accepted !== value && accepted !== text
      if (isChanged) this.report({ kind: 'changed', path })
      if (typeof accepted !== 'object' || accepted === null || accepted instanceof Verbatim) return
      const layout = guide.enter(accepted, Array.isArray(accepted))
      if (layout === undefined) return
      this.#inspectContainer(layout, accepted, path)
    } catch (thrown) {
      // A value that never ends stops the whole inspection, or each sibling would lead as deep again.
      if (isStackOverflow(thrown) || isCycleFault(thrown)) throw thrown
      // Any other error comes from a getter that the response itself does not run.
      if (thrown instanceof Fault) this.report({ kind: 'refused', path, code: thrown.code })
    }
  }

  #resolved(guide: Guide, original: unknown): unknown {
    if (typeof original !== 'bigint') return resolveProperty(original, '')
    return this.quotesBigInts && !guide.takesBigInt ? `${original}` : original
  }

  #inspectContainer(layout: Layout, container: object, path: string): void {
    const identity = layout.identity ?? layout
    if (this.#open.some((outer) => outer[0] === container && outer[1] === identity))
      throw cycleFault()
    this.#open.push([container, identity])
    try {
      if (Array.isArray(container)) this.#inspectItems(layout, container, `${path}/*`)
      else this.#inspectMembers(layout, container, path)
    } finally {
      this.#open.pop()
    }
  }

  #inspectItems(layout: Layout, list: unknown[], path: string): void {
    const kept = list.slice(0, layout.mostItems)
    for (const [n, item] of kept.entries()) this.#inspect(layout.guideFor(n)!, item, path)
    if (kept.length < list.length) this.report({ kind: 'stripped', path })
  }

  #inspectMembers(layout: Layout, object: object, path: string): void {
    const plain = layout instanceof InformedLayout ? layout.layout : layout
    const record = plain instanceof ObjectLayout ? plain : undefined
    for (const key of record?.missingFrom(object) ?? []) {
      this.report({ kind: 'refused', path: path + pointerStep(key), code: 'ERR_SCHEMA_REQUIRED' })
    }
    const kept = new Set(record?.keptOf(object) ?? layout.keys(object))
    for (const [key, member] of Object.entries(object)) {
      if (kept.has(key) || member === undefined) continue
      this.report({ kind: 'stripped', path: path + stepFor(key) })
    }
    for (const key of kept) {
      const member = readProperty(object, key)
      const place = path + stepIn(plain, key)
      // A schema also reads what is inherited.
      if (member !== undefined && !Object.hasOwn(object, key))
        this.report({ kind: 'added', path: place })
      this.#inspect(layout.guideFor(key)!, member, place)
    }
  }
}

/** The keys of a map are data, whatever they look like. */
export function stepIn(layout: Layout, key: string): string {
  if (!(layout instanceof ObjectLayout)) return stepFor(key)
  return layout.listed.has(key) ? pointerStep(key) : '/*'
}
