/// <reference types="node" preserve="true" />

export type { ErrorCode, PooledJsonError } from './check/errors.js'
export { createMarshaller, type Marshaller, marshalWithBuffer } from './marshaller.js'
export { BoundedPool } from './pool/bounded-pool.js'
export { BufferPool, type BufferPoolOptions, defaultPool } from './pool/buffer-pool.js'
export type { GrowableBuffer } from './pool/growable-buffer.js'
export { mergeStats, type PoolStats } from './pool/stats.js'
export type { MarshallerOptions, StreamOptions } from './value/options.js'
