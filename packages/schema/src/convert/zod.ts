import { pointerStep } from '@pooled-json/core/for-schemas'
import { type Abilities, HOOK, Hook, LISTS_MEMBERS } from '../read/hook.js'
import type { Keywords } from '../read/keywords.js'
import { Refusal } from './refusal.js'
import { constraintsOf } from './zod-constraints.js'
import { alternativesOf, metaOf, parseWith, partsOf, reaches, type ZodSchema } from './zod-types.js'

// Zod 4 and zod/mini, read from their definitions. What `parse` keeps is what is sent, so wherever
// JSON Schema cannot tell that, a hook asks Zod itself.

const MAX_DEPTH = 200
const ANYTHING = { additionalProperties: true, items: true }
const SIMPLE = new Map<string, Keywords>([
  ['any', ANYTHING],
  ['unknown', ANYTHING],
  ['bigint', { type: 'integer' }],
  ['boolean', { type: 'boolean' }],
  ['success', { type: 'boolean' }],
  ['date', { type: 'string', format: 'date-time' }],
  ['file', { type: 'string' }],
  ['nan', { type: ['number', 'null'] }],
  ['null', { type: 'null' }],
  ['never', { not: {} }],
  ['undefined', { not: {} }],
  ['void', { not: {} }],
])
const WRAPPERS = new Set('optional nonoptional default prefault catch readonly lazy'.split(' '))
const FILLING = new Set(['default', 'prefault', 'catch'])
const TAKING_UNDEFINED = new Set([...FILLING, 'optional', 'any', 'unknown', 'undefined', 'void'])
const CONTAINERS = new Set(['object', 'array', 'tuple', 'record'])

const typeOf = (schema: ZodSchema): string => schema._zod.def.type
const isAmong = (schema: ZodSchema, types: ReadonlySet<string>): boolean =>
  reaches(schema, alternativesOf, (each) => types.has(typeOf(each)))
const fills = (schema: ZodSchema): boolean => isAmong(schema, FILLING)
const mayTakeUndefined = (schema: ZodSchema): boolean =>
  isAmong(schema, TAKING_UNDEFINED) ||
  reaches(schema, alternativesOf, (each) => each._zod.values?.has(undefined) === true)

export function fromZod(root: ZodSchema): Keywords {
  const converter = new Converter()
  const schema = converter.convert(root, '')
  return { allOf: [schema], $defs: converter.definitions }
}

class Converter {
  /** The schemas that contain themselves. */
  readonly definitions: Keywords = {}
  readonly #done = new Map<ZodSchema, Keywords>()
  readonly #open = new Map<ZodSchema, string | undefined>()
  #names = 0

  convert(schema: ZodSchema, at: string): Keywords {
    if (this.#open.has(schema)) {
      const name = this.#open.get(schema) ?? `part${this.#names++}`
      this.#open.set(schema, name)
      return { $ref: `#/$defs/${name}` }
    }
    if (!this.#done.has(schema)) this.#done.set(schema, this.#define(schema, at))
    return this.#done.get(schema)!
  }

  #define(schema: ZodSchema, at: string): Keywords {
    if (this.#open.size > MAX_DEPTH) throw new Refusal(`it nests over ${MAX_DEPTH} levels deep`, at)
    this.#open.set(schema, undefined)
    const { writeOnly, format } = metaOf(schema)
    const keywords = {
      ...this.#keywordsOf(schema, at),
      ...(writeOnly === true && { writeOnly }),
      ...(typeof format === 'string' && { format }),
    }
    const name = this.#open.get(schema)
    this.#open.delete(schema)
    if (name === undefined) return keywords
    this.definitions[name] = keywords
    return { $ref: `#/$defs/${name}` }
  }

  #keywordsOf(schema: ZodSchema, at: string): Keywords {
    const { def, values, pattern } = schema._zod
    const { type } = def
    if (SIMPLE.has(type)) return SIMPLE.get(type)!
    if (WRAPPERS.has(type)) return this.convert(alternativesOf(schema)[0]!, at)
    switch (type) {
      case 'string':
      case 'number':
        return { type, ...constraintsOf(def) }
      case 'template_literal':
        return { type: 'string', pattern: pattern!.source }
      case 'enum':
      case 'literal':
        return constantsOf([...values!])
      case 'nullable':
        return orNull(this.convert(def.innerType!, at))
      case 'array':
        return { type, items: this.#inner(def.element!, `${at}/items`), ...constraintsOf(def) }
      case 'tuple':
        return this.#tuple(schema, at)
      case 'object':
        return this.#object(schema, at)
      case 'record':
        return this.#record(schema, at)
      case 'union':
        return { anyOf: def.options!.map((option, n) => this.#branch(option, `${at}/anyOf/${n}`)) }
      case 'intersection':
        return this.#intersection(schema, at)
      case 'pipe':
        return this.#pipe(schema, at)
      default:
        throw new Refusal(
          `a Zod ${type} does not say what it gives; pipe it into a schema that does`,
          at,
        )
    }
  }

  /** A member or an item. Zod says what becomes of a missing one. */
  #inner(schema: ZodSchema, at: string, isSimplyOptional = false): Keywords {
    const keywords = this.convert(schema, at)
    if (!mayTakeUndefined(schema) || (isSimplyOptional && !fills(schema))) return keywords
    return hooked(keywords, { absent: () => parseWith(schema, undefined) })
  }

  #object({ _zod: { def } }: ZodSchema, at: string): Keywords {
    const members = Object.entries(def.shape!)
    const isOptional = (member: ZodSchema): boolean => member._zod.optout === 'optional'
    const properties = members.map(([key, member]) => [
      key,
      this.#inner(member, `${at}/properties${pointerStep(key)}`, isOptional(member)),
    ])
    const { catchall } = def
    return {
      type: 'object',
      [LISTS_MEMBERS]: true,
      properties: Object.fromEntries(properties),
      required: members.filter(([, member]) => !isOptional(member)).map(([key]) => key),
      ...(catchall && {
        additionalProperties: this.#inner(catchall, `${at}/additionalProperties`, true),
      }),
    }
  }

  #tuple({ _zod: { def } }: ZodSchema, at: string): Keywords {
    const items = def.items!
    const last = items.at(-1)
    if (last !== undefined && fills(last)) {
      throw new Refusal('a default cannot make a tuple longer; fill it in before sending', at)
    }
    return {
      type: 'array',
      prefixItems: items.map((item, n) => this.#inner(item, `${at}/prefixItems/${n}`)),
      items: def.rest ? this.#inner(def.rest, `${at}/items`) : false,
    }
  }

  #record(schema: ZodSchema, at: string): Keywords {
    const { keyType, valueType, mode } = schema._zod.def
    const member = this.#inner(valueType!, `${at}/additionalProperties`, true)
    const keys = keyType!._zod.values
    const names = [...(keys ?? [])].map((key) => String(key).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    const members = keys
      ? { patternProperties: { [`^(?:${names.join('|')})$`]: member } }
      : { additionalProperties: member }
    const keywords = { type: 'object', ...members }
    return mode === 'loose' || (keys && fills(valueType!)) ? parsedBy(schema, keywords) : keywords
  }

  #branch(option: ZodSchema, at: string): Keywords {
    const isRefined = reaches(option, partsOf, ({ _zod: { def } }) =>
      (def.checks ?? []).some((check) => check._zod.def.check === 'custom'),
    )
    const accepts = (value: unknown): boolean => parseWith(option, value) !== undefined
    return hooked(this.convert(option, at), { accepts, isRefined })
  }

  #intersection(schema: ZodSchema, at: string): Keywords {
    const sides = alternativesOf(schema)
    const keywords = { allOf: sides.map((side, n) => this.convert(side, `${at}/allOf/${n}`)) }
    const keys = sides.flatMap(({ _zod: { def } }) => Object.keys(def.shape ?? {}))
    const isSimple = sides.every(({ _zod: { def } }) => def.shape && !def.catchall)
    return isSimple && new Set(keys).size === keys.length ? keywords : parsedBy(schema, keywords)
  }

  #pipe(schema: ZodSchema, at: string): Keywords {
    const { def } = schema._zod
    const [first, second] = [def.in!, def.out!]
    const isIsoDate = first._zod.def.format === 'datetime' && typeOf(second) === 'date'
    if (def.reverseTransform !== undefined && !isIsoDate) {
      const advice = 'pass the schema of its encoded side, and send what z.encode gives'
      throw new Refusal(`a Zod codec has two sides; ${advice}`, at)
    }
    const isSecret = reaches(first, alternativesOf, (part) => metaOf(part).writeOnly === true)
    const output = { ...this.convert(second, at), ...(isSecret && { writeOnly: true }) }
    // What the first schema strips never reaches the second, however loose that is.
    const transforms = reaches(first, partsOf, (part) => typeOf(part) === 'transform')
    if (transforms || !isAmong(first, CONTAINERS)) return output
    return parsedBy(schema, { allOf: [this.convert(first, at), output] })
  }
}

function orNull(keywords: Keywords): Keywords {
  const isScalar = ['string', 'number', 'integer', 'boolean'].includes(keywords.type as string)
  return isScalar
    ? { ...keywords, type: [keywords.type, 'null'] }
    : { anyOf: [keywords, { type: 'null' }] }
}

function hooked(keywords: Keywords, abilities: Abilities): Keywords {
  return { allOf: [keywords], [HOOK]: new Hook(abilities) }
}

/** `keywords` serve for a value that Zod refuses, and wherever `parse` would keep a hidden member. */
function parsedBy(schema: ZodSchema, keywords: Keywords): Keywords {
  if (reaches(schema, partsOf, (part) => metaOf(part).writeOnly === true)) return keywords
  return hooked(keywords, { parse: (value) => parseWith(schema, value) })
}

function constantsOf(values: readonly unknown[]): Keywords {
  const constants = values
    .filter((value) => value !== undefined)
    .map((value) => (typeof value === 'bigint' ? Number(value) : value))
  return constants.length === 0 ? { not: {} } : { enum: constants }
}
