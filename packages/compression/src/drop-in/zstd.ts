import type { BrotliOptions } from 'node:zlib'
import { isRecord } from '@pooled-json/http'
import { type Codec, isAvailable, OUTPUT_CHUNK_SIZE, zlib } from '../codecs/compressor.js'
import { invalidOption } from './invalid-option.js'

/** zlib's options for zstd. Node 20's types lack them, but they have the same shape as brotli's. */
export type ZstdOptions = BrotliOptions

/** Browsers decode a window of at most 2²³ bytes, or 8 MB (RFC 9659). */
const LARGEST_WINDOW_LOG = 23
/** From this level on, zstd defaults to a larger window than browsers decode. Long-distance matching does too. */
const FIRST_ULTRA_LEVEL = 20
/** A stream keeps its window in memory for as long as its client likes, so the default is 1 MiB at every level. */
const STREAM_WINDOW_LOG = 20
/** With an output buffer this large, 1 MB of JSON compresses in a single round trip to the thread pool. */
const POOLED_CHUNK_SIZE = 256 * 1024

/** Returns the codec for the `zstd` option, or `undefined` if the option is off or this Node version has no zstd. */
export function zstdCodecOf(option: unknown): Codec | undefined {
  if (option === undefined || option === null || option === false) return undefined
  if (option !== true && !isRecord(option)) {
    throw invalidOption(`option "zstd" must be a boolean, or an object of zlib's options`)
  }
  if (!isAvailable('zstd')) return undefined
  const given = option === true ? {} : (option as ZstdOptions)
  checkDecodable(given)
  const { ZSTD_c_windowLog } = zlib().constants
  const params = { ...given.params }
  const bounded = { ...params, [ZSTD_c_windowLog]: params[ZSTD_c_windowLog] || STREAM_WINDOW_LOG }
  return {
    encoding: 'zstd',
    options: { chunkSize: POOLED_CHUNK_SIZE, ...given, params },
    streamOptions: { chunkSize: OUTPUT_CHUNK_SIZE, ...given, params: bounded },
    allowsEncoder: false,
  }
}

function checkDecodable({ params, ...others }: ZstdOptions): void {
  const { ZSTD_c_compressionLevel, ZSTD_c_enableLongDistanceMatching, ZSTD_c_windowLog } =
    zlib().constants
  const param = (key: number): number => Number(params?.[key] ?? 0)
  const isImplied =
    param(ZSTD_c_compressionLevel) >= FIRST_ULTRA_LEVEL ||
    param(ZSTD_c_enableLongDistanceMatching) === 1
  if (param(ZSTD_c_windowLog) === 0 ? isImplied : param(ZSTD_c_windowLog) > LARGEST_WINDOW_LOG) {
    throw invalidOption(
      'option "zstd" asks for a window over the 8 MB that browsers decode. Use a level of at most 19, and a windowLog of at most 23',
    )
  }
  // Each would give bodies that a client cannot decode: it lacks the dictionary, sizes differ, or the frame never ends.
  for (const name of ['dictionary', 'pledgedSrcSize', 'finishFlush']) {
    if (Reflect.get(others, name) !== undefined)
      throw invalidOption(`option "zstd" cannot have a ${name}`)
  }
}
