import { checkOptions, integerRule, type OptionRules } from '@pooled-json/core/for-adapters'
import type { Codec, Encoding } from './compressor.js'

type Levels = { [Name in Encoding]?: number | undefined }

/** The option `compress` of `pooledJson`. */
export interface CompressOptions {
  /** A body of fewer bytes is sent as it is. Default: 1,024. */
  threshold?: number | undefined
  /** What to offer. Of those that a client likes equally, the first wins. Default: zstd, gzip, br. */
  encodings?: readonly Encoding[] | undefined
  /**
   * By encoding. Default: zstd 3, gzip 6, br 4. Without a level, gzip compresses a whole body of up to
   * 256 KiB at once, by a faster encoder. With one, all of it is zlib's work on the thread pool.
   */
  levels?: Levels | undefined
}

/** The options, checked and with their defaults filled in. */
export interface Compression {
  readonly threshold: number
  readonly codecs: readonly Codec[]
}

const DEFAULT_THRESHOLD = 1024
const DEFAULT_LEVELS: Readonly<Record<Encoding, number>> = { zstd: 3, gzip: 6, br: 4 }
const ENCODINGS = Object.keys(DEFAULT_LEVELS) as Encoding[]

const RULES: OptionRules<CompressOptions> = {
  threshold: integerRule(0),
  encodings: {
    expected: "a list of one or more of 'zstd', 'gzip' and 'br'",
    accepts: (value: unknown): boolean =>
      Array.isArray(value) && value.length > 0 && [...value].every(isEncoding),
  },
  levels: { expected: 'an object of levels by encoding', accepts: isRecord },
}
const LEVEL_RULES: OptionRules<Levels> = {
  // From level 20 on, the window is over the 8 MB that browsers take.
  zstd: integerRule(1, 19),
  gzip: integerRule(0, 9),
  br: integerRule(0, 11),
}

export function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function isEncoding(value: unknown): value is Encoding {
  return ENCODINGS.includes(value as Encoding)
}

export function toCompression(given: true | Encoding | CompressOptions): Compression {
  const long = given === true ? {} : isEncoding(given) ? { encodings: [given] } : given
  const options = checkOptions<CompressOptions>('pooledJson: compress', long, RULES)
  const levels = checkOptions('pooledJson: compress.levels', options.levels, LEVEL_RULES)
  const codecs = (options.encodings ?? ENCODINGS).map((encoding) => ({
    encoding,
    level: levels[encoding] ?? DEFAULT_LEVELS[encoding],
    isAtOnce: encoding === 'gzip' && levels.gzip === undefined,
  }))
  return { threshold: options.threshold ?? DEFAULT_THRESHOLD, codecs }
}
