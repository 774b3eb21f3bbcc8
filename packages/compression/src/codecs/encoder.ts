import { Buffer } from 'node:buffer'
import { type Codec, zlib } from './compressor.js'

// The thread's one instance of `packages/compression/encoder`.

/** The build compiles the encoder, and puts the result here. */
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
  /** Where the output starts in the memory. */
  readonly outputAt: number
  /** Compresses the input from `start` on, with what is before as its history. Returns the output's size. */
  readonly deflate: (start: number, end: number, isLast: boolean) => number
}

/**
 * The encoder's room for input. A whole body of up to this size is one block, and does not wait for its
 * turn. Half of an API's bytes may be in bodies of about 100 KB, and the largest takes up to about 3 ms.
 */
export const LARGEST_AT_ONCE: number = 256 * 1024

let encoder: Encoder | undefined
let hasTried = false

/** Gives `undefined` if the encoder cannot run here. */
export function loadEncoder(): Encoder | undefined {
  if (!hasTried) encoder = instantiate()
  hasTried = true
  return encoder
}

export function encoderFor({ allowsEncoder }: Codec): Encoder | undefined {
  return allowsEncoder ? loadEncoder() : undefined
}

function instantiate(): Encoder | undefined {
  // Node 21, 22.0 and 22.1 lack it.
  if (zlib().crc32 === undefined) return undefined
  try {
    const module = new WebAssembly.Module(Buffer.from(ENCODER_BASE64, 'base64'))
    const { memory, deflate, INPUT, OUTPUT } = new WebAssembly.Instance(module).exports
    const input = Buffer.from(memory.buffer, INPUT.value, LARGEST_AT_ONCE)
    return { memory: memory.buffer, input, outputAt: OUTPUT.value, deflate }
  } catch {
    // WebAssembly is missing under `--jitless`, and may lack SIMD, memory or the right to compile.
    return undefined
  }
}
