import { Buffer } from 'node:buffer'
import { zlib } from './compressor.js'

// gzip (RFC 1952) on the calling thread, by the encoder in `packages/http/encoder`.

/** The build compiles the encoder, and puts the result here. */
declare const ENCODER_BASE64: string
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: Exports }
}

interface Exports extends Record<'INPUT' | 'OUTPUT' | 'LARGEST_BODY', { value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer }
  deflate(size: number): number
}

/** Returns the gzip of `size` bytes in a Buffer that the caller owns, or `undefined` for too many. */
type Encoder = (body: Uint8Array | string, size: number) => Buffer | undefined

/** The magic number, DEFLATE as the method, no flags, no time, and an unknown system. */
const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]
/** The body's checksum, and its size. */
const TRAILER_SIZE = 8

let encoder: Encoder | undefined

/** Gives `undefined` if the body is too large, or if the encoder cannot run here. A string is UTF-8. */
export function gzipAtOnce(body: Uint8Array | string, size: number): Buffer | undefined {
  encoder ??= instantiate()
  return encoder(body, size)
}

function instantiate(): Encoder {
  try {
    const module = new WebAssembly.Module(Buffer.from(ENCODER_BASE64, 'base64'))
    return encoderOf(new WebAssembly.Instance(module).exports)
  } catch {
    // WebAssembly is missing under `--jitless`, and may lack SIMD, memory or the right to compile.
    return () => undefined
  }
}

function encoderOf({ memory: { buffer }, deflate, INPUT, OUTPUT, LARGEST_BODY }: Exports): Encoder {
  const { crc32 } = zlib()
  const inputAt = INPUT.value
  const input = Buffer.from(buffer, inputAt, LARGEST_BODY.value)
  const outputAt = OUTPUT.value - HEADER.length
  const output = Buffer.from(buffer, outputAt)
  output.set(HEADER)
  return (body, size) => {
    if (size > input.length) return undefined
    if (typeof body === 'string') input.write(body)
    else input.set(body)
    const end = HEADER.length + deflate(size)
    output.writeUInt32LE(crc32(new Uint8Array(buffer, inputAt, size)), end)
    output.writeUInt32LE(size, end + 4)
    const packed = Buffer.allocUnsafe(end + TRAILER_SIZE)
    packed.set(new Uint8Array(buffer, outputAt, packed.length))
    return packed
  }
}
