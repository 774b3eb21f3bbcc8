import { Buffer } from 'node:buffer'
import { fallbackKernel } from './fallback.js'
import { PAGES, TAPE_AT, TEXT_AT } from './format.js'

/** The build compiles `kernel/index.ts`, and puts the result here. */
declare const KERNEL_BASE64: string
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: Exports }
}

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer }
  run(words: number, comma: number): number
  escapeHtml(size: number): number
}

/** Node's Buffer has this method, which skips the argument handling of `write`. */
type Utf16Buffer = Buffer & { ucs2Write(text: string, offset: number, length: number): number }

/** What turns a tape into bytes. Its memory has a fixed size, so views of it stay valid. */
export interface Kernel {
  readonly isWebAssembly: boolean
  readonly memory: Buffer
  /** `memory.buffer`, which is slower to read. */
  readonly area: ArrayBufferLike
  /** Writes a batch to the output area. Returns twice its size, plus 1 if a comma is due next. */
  run(words: number, text: string, comma: number): number
  /** Copies bytes from the text area to the output area with HTML escaped. Returns their new size. */
  escapeHtml(size: number): number
}

/**
 * The tape, as words and as doubles. It is copied to the kernel for each batch, which takes a few
 * dozen nanoseconds. In return it is a constant, whose address the optimizer builds into the walker.
 */
export const TAPE: Int32Array = new Int32Array((TEXT_AT - TAPE_AT) / 4)
export const TAPE_DOUBLES: Float64Array = new Float64Array(TAPE.buffer)

const PAGE_SIZE = 65_536
let loaded: Kernel | undefined

/** This thread's kernel, which is made at its first use. */
export function kernel(): Kernel {
  loaded ??= instantiate() ?? fallbackKernel(Buffer.alloc(PAGES * PAGE_SIZE), TAPE, TAPE_DOUBLES)
  return loaded
}

function instantiate(): Kernel | undefined {
  // WebAssembly is little-endian, and typed arrays follow the processor.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined
  try {
    const module = new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'))
    const { memory: area, run, escapeHtml } = new WebAssembly.Instance(module).exports
    const memory = Buffer.from(area.buffer) as Utf16Buffer
    const tape = new Int32Array(area.buffer, TAPE_AT, TAPE.length)
    return {
      isWebAssembly: true,
      memory,
      area: area.buffer,
      escapeHtml,
      run(words: number, text: string, comma: number): number {
        copyTape(tape, words)
        if (text !== '') memory.ucs2Write(text, TEXT_AT, 2 * text.length)
        return run(words, comma)
      },
    }
  } catch {
    // WebAssembly is missing under `--jitless`, and gets no memory under a tight `ulimit -v`.
    return undefined
  }
}

/** Starts of the tape, by the power of two of their length. Making a view costs more than its copy. */
const PREFIXES = Array.from({ length: Math.log2(TAPE.length) + 1 }, (_, n) =>
  TAPE.subarray(0, 2 ** n),
)

function copyTape(target: Int32Array, words: number): void {
  target.set(PREFIXES[32 - Math.clz32(words)]!)
}
