import type { BufferPool } from '../pool/buffer-pool.js'

/** The options of a marshaller, checked and with their defaults filled in. */
export interface Settings {
  readonly pool: BufferPool
  readonly bigint: 'throw' | 'string' | 'number'
  readonly replacer: ((this: unknown, key: string, value: unknown) => unknown) | undefined
  /** The keys of a replacer that was given as an array. */
  readonly allowedKeys: readonly string[] | undefined
  /** One level of indentation, or `''`. */
  readonly gap: string
  readonly escapeHtml: boolean
  /** This is `undefined` if the caller set no limit. */
  readonly maxBytes: number | undefined
  /** Forces the walker (`'generic'`) or `JSON.stringify` (`'native'`) wherever possible. Only tests set it. */
  readonly strategy: 'generic' | 'native' | undefined
}

/** Whether a replacer or indentation is set. Those affect every property and item, so no fast path can be used. */
export function reformats({ replacer, allowedKeys, gap }: Settings): boolean {
  return replacer !== undefined || allowedKeys !== undefined || gap !== ''
}

/** Returns a marshaller's settings, with the formatting options of `added` applied after its own. */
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
