import type { BufferPool } from '../pool/buffer-pool.js'

/** The options of a marshaller, checked and with their defaults filled in. */
export interface Settings {
  readonly pool: BufferPool
  readonly bigint: 'throw' | 'string' | 'number'
  readonly replacer: ((this: unknown, key: string, value: unknown) => unknown) | undefined
  /** The keys of a replacer that was given as a list. */
  readonly allowedKeys: readonly string[] | undefined
  /** One level of indentation, or `''`. */
  readonly gap: string
  readonly escapeHtml: boolean
  /** `undefined` if the caller set none. */
  readonly maxBytes: number | undefined
  /** Holds a marshaller to one route wherever that can serve. Only tests set it. */
  readonly strategy: 'generic' | 'native' | undefined
}

/** Whether these settings have a say in each member, so that no fast path can serve. */
export function reformats({ replacer, allowedKeys, gap }: Settings): boolean {
  return replacer !== undefined || allowedKeys !== undefined || gap !== ''
}

/** The settings of a marshaller, with the formatting of `added` applied after its own. */
export function combine(own: Settings, added: Settings): Settings {
  const isAllowed = (key: string): boolean => added.allowedKeys?.includes(key) ?? true
  return {
    ...own,
    replacer: chain(own.replacer, added.replacer),
    allowedKeys: own.allowedKeys?.filter(isAllowed) ?? added.allowedKeys,
    gap: own.gap || added.gap,
    escapeHtml: own.escapeHtml || added.escapeHtml,
    strategy: own.strategy ?? added.strategy,
  }
}

function chain(first: Settings['replacer'], second: Settings['replacer']): Settings['replacer'] {
  if (first === undefined || second === undefined) return first ?? second
  return function both(this: unknown, key: string, value: unknown): unknown {
    const replaced = first.call(this, key, value)
    return replaced === undefined && value !== undefined
      ? undefined
      : second.call(this, key, replaced)
  }
}
