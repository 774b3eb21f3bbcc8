export { compileSchema, type SchemaOptions } from './compile-schema.js'
export type { SchemaValue } from './infer.js'
