import { pointerStep } from '@pooled-json/core/for-schemas'
import { HOOK, Hook, LISTS_MEMBERS } from '../read/hook.js'
import { isKeywords, type Keywords, saysNothing, subschemasOf } from '../read/keywords.js'
import { Refusal } from './refusal.js'

// Any library that offers Standard JSON Schema. Each writes "anything" for what it cannot describe,
// and here that would mean "keep everything", so such places are looked for and refused.

type Convert = (options: { target: string; libraryOptions: object }) => unknown

export interface Standard {
  readonly vendor?: string
  readonly jsonSchema?: { readonly input?: Convert; readonly output: Convert }
}

const DATE = { type: 'string', format: 'date-time' }
const BIGINT = { type: 'integer' }
const DESCRIBE = 'describe what is sent with a plain schema'

interface ArkGap {
  readonly code: string
  readonly base: object
  readonly domain?: string
}

interface ValibotPart {
  readonly valibotSchema: { readonly type: string; readonly default?: unknown }
  readonly jsonSchema: Keywords
}

/** What makes each library describe Dates and BigInts, and own up to what it cannot describe. */
const LIBRARY_OPTIONS = new Map<string | undefined, object>([
  [
    'arktype',
    {
      fallback: {
        default({ code, base, domain }: ArkGap): object {
          if (code === 'date') return DATE
          if (domain === 'bigint') return BIGINT
          if (code !== 'proto' && code !== 'domain' && code !== 'unit') return base
          throw new Refusal(`ArkType has no JSON Schema for a ${code} in it; ${DESCRIBE}`)
        },
      },
    },
  ],
  [
    'valibot',
    {
      overrideSchema({ valibotSchema, jsonSchema }: ValibotPart): object | undefined {
        const { type, default: fallback } = valibotSchema
        if (type === 'date' || type === 'bigint') return { ...(type === 'date' ? DATE : BIGINT) }
        if (type === 'loose_tuple') return { ...jsonSchema, items: true }
        if (typeof fallback !== 'function') return undefined
        const { default: _, ...rest } = jsonSchema
        return { ...rest, [HOOK]: new Hook({ absent: () => ({ value: fallback() }) }) }
      },
    },
  ],
])

export function fromStandard(schema: object, { vendor, jsonSchema }: Standard): unknown {
  const options = { target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS.get(vendor) ?? {} }
  if (vendor === 'effect') refuseOpaqueEffect(Reflect.get(schema, 'ast'), new Set())
  const output = jsonSchema!.output(options)
  if (typeof output === 'boolean' || isKeywords(output)) {
    return tightened(output, inputOf(jsonSchema!, options), vendor, '')
  }
  throw new Refusal('its library gave no JSON Schema for it')
}

function inputOf(
  converter: NonNullable<Standard['jsonSchema']>,
  options: Parameters<Convert>[0],
): unknown {
  try {
    return converter.input?.(options)
  } catch {
    // The input only helps to find transforms, and may hold types that the output does not.
    return undefined
  }
}

/** A copy in which objects and tuples list all of their members. `input` is the same place before any transform. */
function tightened(
  output: unknown,
  input: unknown,
  vendor: string | undefined,
  at: string,
): unknown {
  if (saysNothing(output) && input !== undefined && !saysNothing(input)) {
    throw new Refusal(`a transform does not say what it gives; ${DESCRIBE}`, at)
  }
  if (!isKeywords(output)) return output
  const copy = { ...output }
  const isTuple = Array.isArray(copy.prefixItems) && copy.items === undefined
  if (isKeywords(copy.properties) || isTuple) copy[LISTS_MEMBERS] = true
  if (isKeywords(input) && input.writeOnly === true) copy.writeOnly = true
  // Effect says `true` of every struct, as it accepts other members. It drops them, as we must.
  if (vendor === 'effect' && copy.additionalProperties === true && 'properties' in copy) {
    delete copy.additionalProperties
  }
  for (const [subschema, keyword, key] of subschemasOf(output)) {
    const before = isKeywords(input) ? input[keyword] : undefined
    if (key === undefined) {
      if (keyword in copy) copy[keyword] = tightened(subschema, before, vendor, `${at}/${keyword}`)
      continue
    }
    if (copy[keyword] === output[keyword]) {
      const all = output[keyword] as object
      copy[keyword] = Array.isArray(all) ? [...all] : Object.assign(Object.create(null), all)
    }
    const place = `${at}/${keyword}${pointerStep(key)}`
    const earlier = Object(before) === before ? Reflect.get(before as object, key) : undefined
    Reflect.set(copy[keyword] as object, key, tightened(subschema, earlier, vendor, place))
  }
  return copy
}

/** Effect describes `instanceOf` and `declare` as anything, on both sides. Only its tree shows them. */
function refuseOpaqueEffect(node: unknown, seen: Set<unknown>): void {
  if (typeof node !== 'object' || node === null || seen.has(node)) return
  seen.add(node)
  const { _tag: tag, annotations, encoding, thunk } = node as Record<string, unknown>
  const isDescribed = Object.keys(annotations ?? {}).some((name) => /^to(?:Codec|Json)/.test(name))
  if (tag === 'Declaration' && !isDescribed && !encoding) {
    throw new Refusal(`a declared type of Effect does not say what it holds; ${DESCRIBE}`)
  }
  if (typeof thunk === 'function') refuseOpaqueEffect(thunk(), seen)
  for (const [key, part] of Object.entries(node)) {
    if (key !== 'annotations' && key !== 'encoding') refuseOpaqueEffect(part, seen)
  }
}
