import type { Buffer } from 'node:buffer'

// biome-ignore-start lint/suspicious: `any` is the point, and only older types have the error.
/** @ts-ignore */
type OnAnyMemory = Buffer<any>
// biome-ignore-end lint/suspicious: see above.

/**
 * A Buffer that fits wherever one is asked for. `new Response` wants one on an `ArrayBuffer`, and code
 * that was written for a plain `Buffer` may put any other in its place. In an older @types/node,
 * `Buffer` takes no argument, and this is that.
 */
export type Bytes = [unknown] extends [OnAnyMemory] ? Buffer : OnAnyMemory
