import type { BrotliOptions, Gzip, ZlibOptions, ZlibReset } from 'node:zlib'

/** A content encoding, together with the settings for producing it. */
export interface Codec {
  readonly encoding: keyof typeof FACTORIES
  /** The options that are passed to zlib. */
  readonly options: ZlibOptions & BrotliOptions
  /** If set, these replace `options` when the body is compressed as a stream. */
  readonly streamOptions?: ZlibOptions & BrotliOptions
  /** Whether our own WebAssembly gzip encoder may be used instead of zlib. */
  readonly allowsEncoder: boolean
}

/** The part of a zlib stream that all encodings share. */
export type Compressor = Gzip & Partial<ZlibReset>

type ZstdParameter = 'compressionLevel' | 'windowLog' | 'enableLongDistanceMatching'

/** Node has zstd from 22.15 on. */
type Zlib = typeof import('node:zlib') & {
  readonly createZstdCompress?: (options: ZlibOptions) => Compressor
  readonly constants: Readonly<Record<`ZSTD_c_${ZstdParameter}` | 'ZSTD_e_end', number>>
}

/** The size of a compressor's output buffer. Each time it fills, zlib needs another round trip to the thread pool. */
export const OUTPUT_CHUNK_SIZE: number = 64 * 1024

const FACTORIES = {
  gzip: 'createGzip',
  deflate: 'createDeflate',
  br: 'createBrotliCompress',
  zstd: 'createZstdCompress',
} as const

let loaded: Zlib | undefined

export function zlib(): Zlib {
  loaded ??= require('node:zlib') as Zlib
  return loaded
}

export function isAvailable(encoding: Codec['encoding']): boolean {
  return zlib()[FACTORIES[encoding]] !== undefined
}

export function createCompressor({ encoding, options }: Codec): Compressor {
  return zlib()[FACTORIES[encoding]]!(options)
}

/**
 * Returns the argument for a compressor's `flush()`. gzip and deflate get `Z_SYNC_FLUSH`, since their default flush
 * would discard the compression history.
 */
export function flushKindOf({ encoding }: Codec): number | undefined {
  return encoding === 'gzip' || encoding === 'deflate' ? zlib().constants.Z_SYNC_FLUSH : undefined
}
