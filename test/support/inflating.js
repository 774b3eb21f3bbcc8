// Reads compressed bodies, also while they are still coming.

import { spawnSync } from 'node:child_process'
import zlib from 'node:zlib'
import { Gunzip } from 'fflate'

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants

/** By encoding. Each gives what can be read of a body that may be cut short. */
export const SO_FAR = {
  gzip: (bytes) => zlib.gunzipSync(bytes, { finishFlush: Z_SYNC_FLUSH }),
  deflate: (bytes) => zlib.inflateSync(bytes, { finishFlush: Z_SYNC_FLUSH }),
  br: (bytes) => zlib.brotliDecompressSync(bytes, { finishFlush: BROTLI_OPERATION_FLUSH }),
  identity: (bytes) => bytes,
}

/** Three inflaters that share no code. Each throws on a gzip that is not whole. */
export const GUNZIPS = {
  zlib: zlib.gunzipSync,
  'the program gzip'(input) {
    const { error, status, stdout, stderr } = spawnSync('gzip', ['-d'], {
      input,
      maxBuffer: 2 ** 26,
    })
    if (status !== 0) throw error ?? new Error(`${stderr}`)
    return stdout
  },
  fflate(bytes) {
    const parts = []
    new Gunzip((part) => parts.push(part)).push(bytes, true)
    return Buffer.concat(parts)
  },
}

/** Collects a response as it comes. */
export function receiving(response) {
  const chunks = []
  const bytes = () => Buffer.concat(chunks)
  const inflate = SO_FAR[response.headers['content-encoding'] ?? 'identity']
  response.on('data', (chunk) => chunks.push(chunk))
  const ended = new Promise((resolve) => response.on('close', resolve))
  return { bytes, ended, soFar: () => inflate(bytes()) }
}
