import { integerRule, type OptionRules } from '../check/options.js'
import { BufferPool, defaultPool } from '../pool/buffer-pool.js'
import type { Settings } from './settings.js'

/** The second argument of `JSON.stringify`: a function, or the keys to keep. */
export type Replacer =
  // biome-ignore lint/suspicious/noExplicitAny: as in the type of JSON.stringify
  ((this: any, key: string, value: any) => unknown) | readonly (string | number)[]

/** Options of `createMarshaller`. */
export interface MarshallerOptions {
  /** Where buffers come from. Default: `defaultPool`. */
  pool?: BufferPool | undefined
  /**
   * Whether a BigInt throws, is written as a string, or is written as a number with exact digits. Default: `'throw'`.
   */
  bigint?: 'throw' | 'string' | 'number' | undefined
  /** As in `JSON.stringify`. Default: none. */
  replacer?: Replacer | null | undefined
  /** As in `JSON.stringify`. Default: none. */
  space?: number | string | undefined
  /** Writes `<`, `>` and `&` as `\u` escapes. Default: `false`. */
  escapeHtml?: boolean | undefined
  /** A result of more bytes throws. Default: the maximum length of a string, and no limit for a stream. */
  maxBytes?: number | undefined
}

/** Options of `Marshaller.stream`. */
export interface StreamOptions {
  /** Writes each item of a top-level array or cursor on its own line (NDJSON). Default: `false`. */
  lines?: boolean | undefined
}

export const MARSHALLER_RULES: OptionRules<MarshallerOptions> = {
  pool: {
    expected: 'a BufferPool',
    accepts: (value: unknown): boolean => value instanceof BufferPool,
  },
  bigint: ['throw', 'string', 'number'],
  replacer: {
    expected: 'a function, or an array of strings and numbers',
    accepts: (value: unknown): boolean =>
      value === null || typeof value === 'function' || (Array.isArray(value) && value.every(isKey)),
  },
  space: { expected: 'a number or a string', accepts: isKey },
  escapeHtml: [true, false],
  maxBytes: integerRule(1),
}

export const STREAM_RULES: OptionRules<StreamOptions> = { lines: [true, false] }

function isKey(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number'
}

/** Converts validated options to settings, and fills in the defaults. */
export function toSettings(options: MarshallerOptions): Settings {
  const { replacer } = options
  return {
    pool: options.pool ?? defaultPool,
    bigint: options.bigint ?? 'throw',
    replacer: typeof replacer === 'function' ? replacer : undefined,
    allowedKeys: Array.isArray(replacer) ? [...new Set(replacer.map(String))] : undefined,
    gap: toGap(options.space),
    escapeHtml: options.escapeHtml ?? false,
    maxBytes: options.maxBytes,
    strategy: undefined,
  }
}

const WIDEST_GAP = 10

function toGap(space: number | string | undefined): string {
  if (typeof space === 'string') return space.slice(0, WIDEST_GAP)
  return space !== undefined && space >= 1 ? ' '.repeat(Math.min(space, WIDEST_GAP)) : ''
}
