import { isPlain } from '../read/keywords.js'
import { Refusal } from './refusal.js'
import { fromStandard, type Standard } from './standard.js'
import { fromZod } from './zod.js'
import type { ZodSchema } from './zod-types.js'

interface Foreign {
  readonly '~standard'?: Standard
  readonly _zod?: unknown
  readonly _def?: { readonly typeName?: unknown }
  readonly ast?: unknown
  readonly isFluentSchema?: boolean
}

const ZOD_3_ADVICE = "it is a schema of Zod 3; write it with 'zod/v4', or use zod-to-json-schema"
const EFFECT_ADVICE = 'it is an Effect schema; pass Schema.toStandardJSONSchemaV1(schema)'
const VALIBOT_ADVICE =
  'it is a Valibot schema; pass toStandardJsonSchema(schema) of @valibot/to-json-schema'

/** The JSON Schema of a library's schema, or `undefined` for any other value. Throws a `Refusal`. */
export function fromLibrary(value: object): unknown {
  const foreign = value as Foreign
  if (foreign.isFluentSchema === true) return foreign.valueOf()
  if (Object(foreign._zod) === foreign._zod && 'def' in (foreign._zod as object)) {
    return fromZod(value as ZodSchema)
  }
  const standard = foreign['~standard']
  // `z.toJSONSchema` gives plain keywords, with the standard's interface hidden among them.
  const keys = isPlain(value) ? Object.keys(value) : []
  if (keys.length > 0 && !keys.includes('~standard')) return undefined
  if (standard?.jsonSchema !== undefined) return fromStandard(value, standard)
  if (typeof foreign._def?.typeName === 'string') throw new Refusal(ZOD_3_ADVICE)
  if (standard?.vendor === 'valibot') throw new Refusal(VALIBOT_ADVICE)
  if (foreign.ast !== undefined) throw new Refusal(EFFECT_ADVICE)
  if (standard === undefined) return undefined
  const vendor = JSON.stringify(standard.vendor)
  throw new Refusal(`it is a schema of ${vendor} without Standard JSON Schema; convert it first`)
}
