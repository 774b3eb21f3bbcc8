import type { Buffer } from 'node:buffer'
import type { Loan } from '../pool/loan.js'

/** Node joins a string to the headers for one write, which repays decoding up to about here. */
export const SHORT_TEXT = 1024

/**
 * A result as a string, for a caller that only hands it to a socket. Node frees its copy of a string
 * right after the write, while Buffers pile up outside the heap and keep touching new pages.
 */
export class JsonText {
  /** @param length In bytes, as a Buffer's is. */
  constructor(
    readonly text: string,
    readonly length: number,
  ) {}
}

export type Result = Buffer | JsonText | Loan

/** What a caller can take besides a Buffer of its own. It gets whichever is cheapest. */
export interface Accepts {
  readonly text: boolean
  readonly loan: boolean
}

export const ONLY_BUFFER: Accepts = { text: false, loan: false }
