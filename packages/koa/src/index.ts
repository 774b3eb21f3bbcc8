export { type CompressionOptions, compression } from '@pooled-json/compression/for-adapters'
export { type PooledJsonMiddleware, type PooledJsonOptions, pooledJson } from './middleware.js'
