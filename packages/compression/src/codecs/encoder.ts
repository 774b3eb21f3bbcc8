import { Buffer } from 'node:buffer'
import { type Codec, zlib } from './compressor.js'

// Loads the encoder, which is our DEFLATE compressor in WebAssembly (`packages/compression/encoder`). Each thread has
// one instance.

/** The build replaces this constant with the compiled encoder. */
declare const ENCODER_BASE64: string
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: Exports }
}

interface Exports extends Record<'INPUT' | 'OUTPUT', { value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer }
  readonly deflate: Encoder['deflate']
}

export interface Encoder {
  readonly memory: ArrayBuffer
  readonly input: Buffer
  /** The byte offset in `memory` at which the output starts. */
  readonly outputAt: number
  /**
   * Compresses `input` from `start` to `end`, and returns the size of the output. The bytes before `start` are the
   * compression history: data that was sent earlier, to which matches may refer.
   */
  readonly deflate: (start: number, end: number, isLast: boolean) => number
}

/**
 * The size of the encoder's input area. A complete body of up to this size is compressed synchronously, as one block.
 * The size is chosen because half of an API's bytes may be in bodies of about 100 KB, and a body at the limit blocks
 * the event loop for at most about 3 ms.
 */
export const LARGEST_AT_ONCE: number = 256 * 1024

let encoder: Encoder | undefined
let hasTried = false

/** Returns `undefined` if the encoder cannot run in this process. */
export function loadEncoder(): Encoder | undefined {
  if (!hasTried) encoder = instantiate()
  hasTried = true
  return encoder
}

export function encoderFor({ allowsEncoder }: Codec): Encoder | undefined {
  return allowsEncoder ? loadEncoder() : undefined
}

function instantiate(): Encoder | undefined {
  // Node 21, 22.0 and 22.1 lack `zlib.crc32`, which the gzip trailer needs.
  if (zlib().crc32 === undefined) return undefined
  try {
    const module = new WebAssembly.Module(Buffer.from(ENCODER_BASE64, 'base64'))
    const { memory, deflate, INPUT, OUTPUT } = new WebAssembly.Instance(module).exports
    const input = Buffer.from(memory.buffer, INPUT.value, LARGEST_AT_ONCE)
    return { memory: memory.buffer, input, outputAt: OUTPUT.value, deflate }
  } catch {
    // WebAssembly is missing under `--jitless`. It can also fail for lack of SIMD, memory or permission to compile.
    return undefined
  }
}
