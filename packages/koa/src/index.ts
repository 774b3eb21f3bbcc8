export { type PooledJsonMiddleware, type PooledJsonOptions, pooledJson } from './middleware.js'
