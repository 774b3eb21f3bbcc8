import type { Schema } from 'fast-json-stringify'
import { constantsOf, keysListedBy, tableOf, tagsFor } from '../check/tags.js'
import type { Reading } from '../read/documents.js'
import { schemaError } from '../read/faults.js'
import { isKeywords, type Keywords, type RawSchema, subschemasOf } from '../read/keywords.js'
import { type Entry, entryOf, usedBy } from '../read/library.js'
import { splitReference, stepsOf } from '../read/pointer.js'
import { mayLack, reaching } from '../read/properties.js'
import type { Rule, Union } from '../read/rule.js'
import { companionsIn } from './companions.js'
import { OWN_KEYWORDS, TAGS, withOwnKeywords } from './own-keywords.js'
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
export const needsSecondPass: (root: Rule) => boolean = reaching(
  ({ isWriteOnly, can, choices, keywords, listsMembers }) =>
    isWriteOnly ||
    Object.keys(can).length > 0 ||
    (listsMembers && 'prefixItems' in keywords) ||
    choices.some((choice) => choice.keyword !== 'if' && choice.discriminator),
)

function build({ rule, root, named }: Reading): (value: unknown) => string {
  const companionsOf = companionsIn(rule)
  const copyOf = (schema: RawSchema): RawSchema =>
    adapted(schema, JSON.parse(JSON.stringify(schema)), companionsOf)
  const documents = new Map<string, unknown>(
    named.map(({ name, schema }) => [name, copyOf(schema)]),
  )
  // What lies outside a document's keywords was copied only where a reference led.
  for (const { name, pointer, schema } of usedBy(root)) {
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
    const fastJson: typeof import('fast-json-stringify') = require('fast-json-stringify')
    const schema = Object.fromEntries(documents) as Record<string, Schema>
    const top = root.pointer === '' ? own : { ...(root.name === '' && (own as object)), $ref }
    return fastJson(top as Schema, { schema, ajv: { keywords: OWN_KEYWORDS } })
  } catch (error) {
    const { message } = error as Error
    const isReference = /^Cannot (?:find|resolve) ref/.test(message)
    throw schemaError(isReference ? 'ERR_SCHEMA_REF' : 'ERR_SCHEMA_INVALID', root, message)
  }
}

function placed(holder: unknown, [step, ...rest]: readonly string[], schema: RawSchema): RawSchema {
  if (step === undefined) return schema
  const object = (Object(holder) === holder ? holder : {}) as Keywords
  const inner = placed(Object.hasOwn(object, step) ? object[step] : undefined, rest, schema)
  return Object.assign(Array.isArray(object) ? [] : Object.create(null), object, { [step]: inner })
}

/** Readies a copy for the library, which knows neither `writeOnly` nor `discriminator`. */
function adapted(schema: unknown, copy: Keywords, companionsOf: (rule: Rule) => Rule[]): RawSchema {
  if (!isKeywords(schema)) return copy
  for (const [subschema, keyword, key] of subschemasOf(schema)) {
    const inner = key === undefined ? copy[keyword] : Reflect.get(copy[keyword] as object, key)
    adapted(subschema, inner, companionsOf)
  }
  const { rule } = entryOf(schema)
  withOwnKeywords(copy, (key) => rule !== undefined && mayLack(companionsOf(rule), key))
  // The library reads only the older spelling of a tuple, and cannot read a list that must end.
  if (copy.items === false && Array.isArray(copy.prefixItems)) copy.items = copy.prefixItems
  // It would take `additionalProperties` as a sign that any value is to become an object.
  if (!copy.type && copy.additionalProperties === true && copy.items === true) {
    delete copy.additionalProperties
    delete copy.items
  }
  if (typeof copy.$ref === 'string') copy.$ref = byName(copy.$ref, entryOf(schema))
  delete copy.discriminator
  for (const choice of rule?.choices ?? []) {
    if (choice.keyword === 'if') continue
    const branches = copy[choice.keyword] as RawSchema[]
    copy[choice.keyword] = branches.map((branch, n) => tagged(branch, choice.branches[n]!, choice))
  }
  return copy
}

/** The library does not resolve the name of a file against that of the file which refers to it. */
function byName(reference: string, { library, base }: Entry): string {
  const [address, fragment] = splitReference(reference)
  const document = address === '' ? undefined : library.find(address, base)
  if (!isKeywords(document) || document.$id !== undefined) return reference
  return `${entryOf(document).name}#${fragment}`
}

/** Makes a branch fit only its own tags, and has ajv compare those before it enters any member. */
function tagged(branch: RawSchema, rule: Rule, union: Union): RawSchema {
  if (union.discriminator === undefined) {
    const tags = keysListedBy(rule)
      .map((key) => [key, constantsOf(rule, key)])
      .filter(([, constants]) => constants)
    return marked(branch, tags)
  }
  const { key, fallback } = union.discriminator
  // The default branch is told by the tags that it does not have, so the others need theirs.
  const tags = tagsFor(tableOf(union)!, (each) => (each === rule) !== (rule === fallback))
  if (tags.length === 0) return marked(branch, [])
  const properties = { [key]: rule === fallback ? { not: { enum: tags } } : { enum: tags } }
  const required = fallback === undefined || rule === fallback ? {} : { required: [key] }
  return marked(
    { allOf: [branch, { properties, ...required }] },
    rule === fallback ? [] : [[key, tags]],
  )
}

function marked(branch: RawSchema, tags: unknown[]): RawSchema {
  return isKeywords(branch) ? { ...branch, [TAGS]: tags } : branch
}
