import { checkOptions, integerRule, type OptionRules } from '@pooled-json/core/for-adapters'
import { isRecord } from '@pooled-json/http'
import { type Codec, isAvailable, OUTPUT_CHUNK_SIZE, zlib } from '../codecs/compressor.js'
import type { Policy } from '../output/policy.js'

type Encoding = 'zstd' | 'gzip' | 'br'
type Levels = { [Name in Encoding]?: number | undefined }

/** The long form of `compress`. */
interface CompressOptions {
  /** A body of fewer bytes is sent as it is. Default: 1,024. */
  threshold?: number | undefined
  /** What to offer. Of those that a client likes equally, the first wins. Default: zstd, gzip, br. */
  encodings?: readonly Encoding[] | undefined
  /**
   * By encoding. Default: zstd 3, gzip 6, br 4. Without a level, gzip is made by a faster encoder on
   * the main thread. With one, it is zlib's work on the thread pool.
   */
  levels?: Levels | undefined
}

/** What `pooledJson` takes for compression, on every framework. */
export interface CompressOption {
  /**
   * Compresses the JSON. `'gzip'` costs least, and is short for `{ encodings: ['gzip'] }`. `true` offers
   * zstd, gzip and br, and `false` also keeps our `compression()` off it. Default: as an earlier
   * `pooledJson()` has it, else the JSON is left to other middleware.
   */
  compress?: boolean | Encoding | CompressOptions | undefined
}

const DEFAULT_THRESHOLD = 1024
const DEFAULT_LEVELS: Readonly<Record<Encoding, number>> = { zstd: 3, gzip: 6, br: 4 }
const ENCODINGS = Object.keys(DEFAULT_LEVELS) as Encoding[]

export const COMPRESS_RULES: OptionRules<CompressOption> = {
  compress: {
    expected: "a boolean, 'gzip', 'zstd', 'br' or an object of options",
    accepts: (value: unknown): boolean =>
      typeof value === 'boolean' || isEncoding(value) || isRecord(value),
  },
}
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

/** Gives `false` and `undefined` back as they are. */
export function toJsonPolicy({ compress }: CompressOption): Policy | false | undefined {
  if (!compress) return compress
  const long = compress === true ? {} : isEncoding(compress) ? { encodings: [compress] } : compress
  const options = checkOptions<CompressOptions>('pooledJson: compress', long, RULES)
  const levels = checkOptions('pooledJson: compress.levels', options.levels, LEVEL_RULES)
  const encodings = (options.encodings ?? ENCODINGS).filter(isAvailable)
  const codecs = encodings.map((encoding) => codecOf(encoding, levels[encoding]))
  return {
    isForJson: true,
    filter: undefined,
    threshold: options.threshold ?? DEFAULT_THRESHOLD,
    codecs,
    codecsForLarge: codecs,
    enforced: undefined,
    weakensEtag: true,
    heedsIdentity: true,
  }
}

function isEncoding(value: unknown): value is Encoding {
  return ENCODINGS.includes(value as Encoding)
}

function codecOf(encoding: Encoding, given: number | undefined): Codec {
  const level = given ?? DEFAULT_LEVELS[encoding]
  if (encoding === 'gzip') {
    const options = { chunkSize: OUTPUT_CHUNK_SIZE, level }
    return { encoding, options, allowsEncoder: given === undefined }
  }
  const { BROTLI_PARAM_QUALITY, ZSTD_c_compressionLevel } = zlib().constants
  const params = { [encoding === 'br' ? BROTLI_PARAM_QUALITY : ZSTD_c_compressionLevel]: level }
  return { encoding, options: { chunkSize: OUTPUT_CHUNK_SIZE, params }, allowsEncoder: false }
}
