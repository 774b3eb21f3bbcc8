export { compileSchema } from './compile-schema.js'
export type { SchemaValue } from './infer.js'
export { compileOpenApi, type OpenApi, type OpenApiOptions } from './openapi/compile-openapi.js'
export type { SchemaOptions } from './options.js'
