import { Buffer } from 'node:buffer'
import { fallbackKernel } from './fallback.js'
import { PAGES, TAPE_AT, TEXT_AT } from './format.js'

/** The build compiles `kernel/index.ts`, and puts the result here. */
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

/** Node's Buffer has this method, which skips the argument handling of `write`. */
type Utf16Buffer = Buffer & { ucs2Write(text: string, offset: number, length: number): number }

/** What turns a tape into bytes. */
export interface Kernel {
  readonly isWebAssembly: boolean
  /** Writes a batch to the output area. Returns twice its size, plus 1 if a comma is due next. */
  run(words: number, text: string, comma: number): number
  /** Copies bytes from the text area to the output area with HTML escaped. Returns their new size. */
  escapeHtml(size: number): number
}

const PAGE_SIZE = 65_536
const memory = allocate()

// The memory never grows, and is made before the kernel is. So its views are constants, whose
// addresses the optimizer builds into the walker. Its pages cost nothing until they are touched.
export const AREA: ArrayBuffer = memory?.buffer ?? new ArrayBuffer(PAGES * PAGE_SIZE)
export const MEMORY: Buffer = Buffer.from(AREA)
export const TAPE: Int32Array = new Int32Array(AREA, TAPE_AT, (TEXT_AT - TAPE_AT) / 4)
export const TAPE_DOUBLES: Float64Array = new Float64Array(AREA, TAPE_AT, TAPE.length / 2)

let loaded: Kernel | undefined

/** This thread's kernel, which is made at its first use. */
export function kernel(): Kernel {
  loaded ??= instantiate() ?? fallbackKernel(MEMORY, TAPE, TAPE_DOUBLES)
  return loaded
}

function allocate(): Memory | undefined {
  // WebAssembly is little-endian, and typed arrays follow the processor.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES })
  } catch {
    // WebAssembly is missing under `--jitless`, and gets no memory under a tight `ulimit -v`.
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
    // A processor may lack SIMD, and a host may forbid compiling.
    return undefined
  }
}
