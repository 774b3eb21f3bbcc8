export { type CompressionOptions, compression } from './compression.js'
export { type PooledJsonMiddleware, type PooledJsonOptions, pooledJson } from './middleware.js'
