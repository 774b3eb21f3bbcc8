import {
  Fault,
  type Guide,
  type Layout,
  pointerStep,
  readMember,
  resolveMember,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { ObjectLayout } from '../write/object-layout.js'
import { type Report, stepFor } from './findings.js'

/** Follows a schema over a copy of a value as the walker would, but goes on after a refusal. */
export class Inspector {
  /** @param quotesBigInts Whether the option `bigint` is `'string'`. */
  constructor(
    private readonly report: Report,
    private readonly quotesBigInts: boolean,
  ) {}

  inspect(guide: Guide, original: unknown, path: string): void {
    try {
      const value = this.#resolved(guide, original)
      const accepted = guide.accept(value, original)
      if (value === undefined && accepted !== undefined) this.report({ kind: 'added', path })
      if (typeof accepted !== 'object' || accepted === null || accepted instanceof Verbatim) return
      const layout = guide.enter(accepted, Array.isArray(accepted))
      if (layout === undefined) return
      if (!Array.isArray(accepted)) this.#inspectMembers(layout, accepted, path)
      else
        for (const [n, item] of accepted.entries())
          this.inspect(layout.member(n)!, item, `${path}/*`)
    } catch (thrown) {
      // Any other error comes from a getter that the response itself does not run.
      if (thrown instanceof Fault) this.report({ kind: 'refused', path, code: thrown.code })
    }
  }

  #resolved(guide: Guide, original: unknown): unknown {
    if (typeof original !== 'bigint') return resolveMember(original, '')
    return this.quotesBigInts && !guide.takesBigInt ? `${original}` : original
  }

  #inspectMembers(layout: Layout, object: object, path: string): void {
    const record = layout instanceof ObjectLayout ? layout : undefined
    for (const key of record?.missingFrom(object) ?? []) {
      this.report({ kind: 'refused', path: path + pointerStep(key), code: 'ERR_SCHEMA_REQUIRED' })
    }
    const kept = new Set(record?.keptOf(object) ?? layout.keys(object))
    for (const [key, member] of Object.entries(object)) {
      if (kept.has(key) || member === undefined) continue
      this.report({ kind: 'stripped', path: path + stepFor(key) })
    }
    for (const key of kept) {
      const member = readMember(object, key)
      const place = path + stepIn(layout, key)
      // A schema also reads what is inherited.
      if (member !== undefined && !Object.hasOwn(object, key))
        this.report({ kind: 'added', path: place })
      this.inspect(layout.member(key)!, member, place)
    }
  }
}

/** The keys of a map are data, whatever they look like. */
export function stepIn(layout: Layout, key: string): string {
  if (!(layout instanceof ObjectLayout)) return stepFor(key)
  return layout.listed.has(key) ? pointerStep(key) : '/*'
}
