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
}

/** Whether only the generic writer can honour these settings: compiled writers know neither. */
export function reformats({ replacer, allowedKeys, gap }: Settings): boolean {
  return replacer !== undefined || allowedKeys !== undefined || gap !== ''
}
