import type { Buffer } from 'node:buffer'

/**
 * Wraps the string from `JSON.stringify`, for a caller that only writes it to a socket. Node encodes the string as it
 * writes, which avoids allocating a Buffer.
 */
export class JsonText {
  /** @param length The size in UTF-8 bytes, like the `length` of a Buffer. */
  constructor(
    readonly text: string,
    readonly length: number,
  ) {}
}

export type Result = Buffer | JsonText
