import type { BrotliOptions, Gzip, ZlibOptions, ZlibReset } from 'node:zlib'

/** An encoding, and how it is made. */
export interface Codec {
  readonly encoding: keyof typeof FACTORIES
  /** What zlib is given. */
  readonly options: ZlibOptions & BrotliOptions
  /** What it is given in their place for a stream. */
  readonly streamOptions?: ZlibOptions & BrotliOptions
  /** Whether our own encoder may stand in for zlib. */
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

/** The size of a compressor's output buffer. Each full one costs another trip to the thread pool. */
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

/** What to give a compressor's `flush`. By default, gzip and deflate would forget all that was sent. */
export function flushKindOf({ encoding }: Codec): number | undefined {
  return encoding === 'gzip' || encoding === 'deflate' ? zlib().constants.Z_SYNC_FLUSH : undefined
}
