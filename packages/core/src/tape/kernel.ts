import { Buffer } from 'node:buffer'
import { fallbackKernel } from './fallback.js'
import { PAGES, TAPE_AT, TEXT_AT } from './format.js'

/** The build compiles `kernel/index.ts` to WebAssembly, and substitutes the binary for this constant. */
declare const KERNEL_BASE64: string
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: Exports }
}

interface Memory {
  readonly buffer: ArrayBuffer
}

interface Exports {
  run(words: number, comma: number): number
  escapeHtml(size: number): number
}

/** Node's Buffer has a `ucs2Write` method, which skips the argument handling of `write`. */
type Utf16Buffer = Buffer & { ucs2Write(text: string, offset: number, length: number): number }

/** The kernel turns a tape (see `format.ts`) into JSON bytes. It is WebAssembly, or else a JavaScript fallback. */
export interface Kernel {
  readonly isWebAssembly: boolean
  /** Writes a batch to the output area. Returns twice the number of bytes, plus 1 if a comma is needed next. */
  run(words: number, text: string, comma: number): number
  /** Copies bytes from the text area to the output area with HTML escaped. Returns their new size. */
  escapeHtml(size: number): number
}

const PAGE_SIZE = 65_536
const memory = allocate()

// The memory never grows, and is allocated before the kernel is instantiated. So its views can be constants, whose
// addresses V8 embeds in the walker's optimized code. Its pages cost nothing until they are touched.
export const AREA: ArrayBuffer = memory?.buffer ?? new ArrayBuffer(PAGES * PAGE_SIZE)
export const MEMORY: Buffer = Buffer.from(AREA)
export const TAPE: Int32Array = new Int32Array(AREA, TAPE_AT, (TEXT_AT - TAPE_AT) / 4)
export const TAPE_DOUBLES: Float64Array = new Float64Array(AREA, TAPE_AT, TAPE.length / 2)

let loaded: Kernel | undefined

/** Returns this thread's kernel, which is instantiated on first use. */
export function kernel(): Kernel {
  loaded ??= instantiate() ?? fallbackKernel(MEMORY, TAPE, TAPE_DOUBLES)
  return loaded
}

function allocate(): Memory | undefined {
  // WebAssembly is always little-endian, but typed arrays use the processor's byte order, so the two must match.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES })
  } catch {
    // WebAssembly is missing under `--jitless`, and cannot reserve its memory under a tight `ulimit -v`.
    return undefined
  }
}

function instantiate(): Kernel | undefined {
  if (memory === undefined) return undefined
  try {
    const module = new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'))
    const { run, escapeHtml } = new WebAssembly.Instance(module, { env: { memory } }).exports
    return {
      isWebAssembly: true,
      escapeHtml,
      run(words: number, text: string, comma: number): number {
        if (text !== '') (MEMORY as Utf16Buffer).ucs2Write(text, TEXT_AT, 2 * text.length)
        return run(words, comma)
      },
    }
  } catch {
    // The processor may lack SIMD, or the runtime may forbid compiling WebAssembly.
    return undefined
  }
}
