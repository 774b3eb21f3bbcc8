import type { Buffer } from 'node:buffer'

/**
 * The string that `JSON.stringify` made, for a caller that only hands it to a socket. Node encodes it
 * as it writes, which saves a Buffer.
 */
export class JsonText {
  /** @param length In bytes, as a Buffer's is. */
  constructor(
    readonly text: string,
    readonly length: number,
  ) {}
}

export type Result = Buffer | JsonText
