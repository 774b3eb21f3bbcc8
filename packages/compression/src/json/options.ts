import { checkOptions, integerRule, type OptionRules } from '@pooled-json/core/for-adapters'
import { isRecord } from '@pooled-json/http'
import { type Codec, isAvailable, OUTPUT_CHUNK_SIZE, zlib } from '../codecs/compressor.js'
import type { Policy } from '../output/policy.js'

type Encoding = 'zstd' | 'gzip' | 'br'
type Levels = { [Name in Encoding]?: number | undefined }

/** The object form of the `compress` option. */
interface CompressOptions {
  /** A body smaller than this many bytes is sent uncompressed. Default: 1,024. */
  threshold?: number | undefined
  /**
   * The encodings to offer. If a client gives several the same weight, the first one here wins. Default: zstd, gzip,
   * br.
   */
  encodings?: readonly Encoding[] | undefined
  /**
   * The compression level of each encoding. Default: zstd 3, gzip 6, br 4. If gzip has no level here, pooled-json's
   * own faster encoder compresses on the main thread. If it has one, zlib compresses on the thread pool.
   */
  levels?: Levels | undefined
}

/** The compression option of `pooledJson()`, which is the same on every framework. */
export interface CompressOption {
  /**
   * Compresses JSON responses. `'gzip'` is the cheapest, and is short for `{ encodings: ['gzip'] }`. `true` offers
   * zstd, gzip and br. `false` also stops pooled-json's `compression()` from compressing the JSON. Default: the value
   * from an earlier `pooledJson()` call. If there is none, compression is left to other middleware.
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
  // From level 20 on, zstd's window exceeds the 8 MB that browsers can decode.
  zstd: integerRule(1, 19),
  gzip: integerRule(0, 9),
  br: integerRule(0, 11),
}

/** Turns the `compress` option into a policy. `false` and `undefined` are returned unchanged. */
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
