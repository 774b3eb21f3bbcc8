import fastJson from 'fast-json-stringify'
import { tagsOf } from '../check/tags.js'
import type { Reading } from '../read/documents.js'
import { schemaError } from '../read/faults.js'
import { isKeywords, type Keywords, type RawSchema, subschemasOf } from '../read/keywords.js'
import { closureOf, type Entry, entryOf } from '../read/library.js'
import { splitReference, stepsOf } from '../read/pointer.js'
import { type Rule, reachable, type Union, unrequiredNames } from '../read/rule.js'
import { explainRefusal } from './refusal.js'

// fast-json-stringify does the writing, with its coercions.

const ROOT = 'x-root'

export function coercingWriter(reading: Reading): (value: unknown) => string | undefined {
  const stringify = build(reading)
  return (value) => {
    try {
      return stringify(value)
    } catch (thrown) {
      throw explainRefusal(thrown, stringify, value)
    }
  }
}

/** Whether the schema says more than the library follows, so that the walker must go over its output. */
export function needsSecondPass(root: Rule): boolean {
  return [...reachable(root)].some(
    (rule) => rule.isWriteOnly || Object.keys(rule.can).length > 0 || hasDiscriminator(rule),
  )
}

function hasDiscriminator({ choices }: Rule): boolean {
  return choices.some((choice) => choice.keyword !== 'if' && choice.discriminator !== undefined)
}

function build({ rule, root, named }: Reading): (value: unknown) => string {
  const unrequired = unrequiredNames(rule)
  const copyOf = (schema: RawSchema): RawSchema => adapted(schema, unrequired)
  const documents = new Map<string, unknown>(
    named.map(({ name, schema }) => [name, copyOf(schema)]),
  )
  // What lies outside a document's keywords was copied only where a reference led.
  for (const { name, pointer, schema } of closureOf([root])) {
    if (pointer === '' && name !== '') continue
    documents.set(name, placed(documents.get(name), stepsOf(pointer), copyOf(schema)))
  }
  // The library cannot follow a pointer with escapes, as that of a response in a document has.
  if (root.pointer !== '')
    documents.set(root.name, placed(documents.get(root.name), [ROOT], copyOf(root.schema)))
  const own = documents.get(root.name)
  if (root.name === '') documents.delete('')
  const $ref = `${root.name}#/${ROOT}`
  try {
    const schema = Object.fromEntries(documents) as Record<string, fastJson.Schema>
    if (root.pointer === '') return fastJson(own as fastJson.Schema, { schema })
    return fastJson({ ...(root.name === '' && (own as object)), $ref }, { schema })
  } catch (error) {
    const { message } = error as Error
    const isReference = /^Cannot (?:find|resolve) ref/.test(message)
    const at = { name: root.name, pointer: root.pointer }
    throw schemaError(isReference ? 'ERR_SCHEMA_REF' : 'ERR_SCHEMA_INVALID', at, message)
  }
}

function placed(holder: unknown, [step, ...rest]: readonly string[], schema: RawSchema): RawSchema {
  if (step === undefined) return schema
  const object = (Object(holder) === holder ? holder : {}) as Keywords
  const inner = placed(Object.hasOwn(object, step) ? object[step] : undefined, rest, schema)
  return Object.defineProperty(object, step, {
    value: inner,
    enumerable: true,
    configurable: true,
    writable: true,
  })
}

/** A copy for the library, which knows neither `writeOnly` nor `discriminator`. */
function adapted(schema: RawSchema, unrequired: ReadonlySet<string>): RawSchema {
  if (typeof schema === 'boolean') return schema
  const copy: Keywords = JSON.parse(JSON.stringify(schema))
  adapt(schema, copy, unrequired)
  return copy
}

function adapt(schema: Keywords, copy: Keywords, unrequired: ReadonlySet<string>): void {
  for (const [subschema, keyword, key] of subschemasOf(schema)) {
    const inner = key === undefined ? copy[keyword] : Reflect.get(copy[keyword] as object, key)
    if (isKeywords(subschema)) adapt(subschema, inner, unrequired)
  }
  if (Array.isArray(copy.required))
    copy.required = copy.required.filter((key) => !unrequired.has(key))
  // The library reads only the older spelling of a tuple, and cannot read a list that must end.
  if (copy.items === false && Array.isArray(copy.prefixItems)) copy.items = copy.prefixItems
  // It would take `additionalProperties` as a sign that any value is to become an object.
  if (!copy.type && copy.additionalProperties === true && copy.items === true) {
    delete copy.additionalProperties
    delete copy.items
  }
  if (typeof copy.$ref === 'string') copy.$ref = byName(copy.$ref, entryOf(schema))
  delete copy.discriminator
  for (const choice of entryOf(schema).rule?.choices ?? []) {
    if (choice.keyword !== 'if' && choice.discriminator)
      tagBranches(choice, copy[choice.keyword] as RawSchema[])
  }
}

/** The library does not resolve the name of a file against that of the file which refers to it. */
function byName(reference: string, { library, base, name }: Entry): string {
  const [address, fragment] = splitReference(reference)
  const document = address === '' || base !== name ? undefined : library.find(address, base)
  if (!isKeywords(document) || document.$id !== undefined) return reference
  return `${entryOf(document).name}#${fragment}`
}

/** Makes each branch fit only its own tags. */
function tagBranches(union: Union, branches: RawSchema[]): void {
  const tags = [...tagsOf(union)]
  for (const [n, rule] of union.branches.entries()) {
    const own = tags.filter(([, branch]) => branch === rule).map(([tag]) => tag)
    if (own.length === 0) continue
    branches[n] = {
      allOf: [branches[n], { properties: { [union.discriminator!.key]: { enum: own } } }],
    }
  }
}
