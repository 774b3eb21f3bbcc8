import type { Buffer } from 'node:buffer'

// biome-ignore-start lint/suspicious: `any` is intended, and only an older @types/node reports a type error here.
/** @ts-ignore */
type OnAnyMemory = Buffer<any>
// biome-ignore-end lint/suspicious: see above.

/**
 * A Buffer type that is assignable wherever a Buffer is expected. `new Response` requires a Buffer backed by an
 * `ArrayBuffer`, while code written for a plain `Buffer` may assign any other Buffer to the same variable. In older
 * versions of @types/node, `Buffer` takes no type argument, and this type is plain `Buffer`.
 */
export type Bytes = [unknown] extends [OnAnyMemory] ? Buffer : OnAnyMemory
