import { pointerStep } from '@pooled-json/core/internal'
import { Ajv, type ValidateFunction } from 'ajv'
import { type Location, schemaError } from './faults.js'
import { holdsSchemaOrData, isKeywords, type Keywords, toRegExp } from './keywords.js'

const DRAFT_7 = 'http://json-schema.org/draft-07/schema'

let checkKeywords: ValidateFunction | undefined

/** Draft 7's own description of its keywords, one level deep, with those that came later. */
function compileMetaSchema(): ValidateFunction {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false })
  const shallow = (_key: string, value: unknown): unknown =>
    isKeywords(value) && value.$ref === '#' ? { type: ['object', 'boolean'] } : value
  const { definitions, properties } = JSON.parse(
    JSON.stringify(ajv.schemas[DRAFT_7]!.schema),
    shallow,
  )
  const later = {
    $anchor: { type: 'string' },
    $defs: properties.definitions,
    dependentRequired: { type: 'object', additionalProperties: properties.required },
    maxContains: properties.maxItems,
    minContains: properties.minItems,
    nullable: { type: 'boolean' },
    prefixItems: { type: 'array' },
    // OpenAPI gives these as a map.
    examples: true,
  }
  return ajv.compile({ definitions, properties: { ...properties, ...later } })
}

/** Checks the keywords of one schema object, but not its subschemas. */
export function checkSyntax(schema: Keywords, at: Location): void {
  const refuse = (below: string, problem: string): never => {
    throw schemaError('ERR_SCHEMA_INVALID', { ...at, pointer: at.pointer + below }, problem)
  }
  checkKeywords ??= compileMetaSchema()
  if (!checkKeywords(schema)) {
    const { instancePath, message, params } = checkKeywords.errors![0]!
    const choices = params.allowedValues ? ` (${params.allowedValues.join(', ')})` : ''
    refuse(instancePath, `it ${message}${choices}`)
  }
  const checkPattern = (pattern: string, below: string): void => {
    try {
      toRegExp(pattern)
    } catch {
      refuse(below, 'it is not a regular expression')
    }
  }
  if (typeof schema.pattern === 'string') checkPattern(schema.pattern, '/pattern')
  for (const pattern of Object.keys(schema.patternProperties ?? {})) {
    checkPattern(pattern, `/patternProperties${pointerStep(pattern)}`)
  }
}

/** Bare members, or a map by status, would read as a schema that allows and keeps everything. */
export function checkIsNoShorthand(schema: unknown): void {
  const isStraySchema = ([key, value]: [string, unknown]): boolean =>
    !holdsSchemaOrData(key) && isKeywords(value) && ('type' in value || '$ref' in value)
  const entries = isKeywords(schema) ? Object.entries(schema) : []
  if (entries.length > 0 && entries.every(isStraySchema)) {
    const problem = 'it has no keyword; put members under "properties"'
    throw schemaError('ERR_SCHEMA_INVALID', { name: '', pointer: '' }, problem)
  }
}
