import type { Marshaller } from '@pooled-json/core'
import { codedError, createSchemaMarshaller, describePath } from '@pooled-json/core/for-schemas'
import { marshallerOf } from '../modes/marshaller.js'
import type { SchemaOptions } from '../options.js'
import type { Reading } from '../read/documents.js'
import { Type } from '../read/json-types.js'
import { Rule } from '../read/rule.js'
import { isLines, mediaFor } from './media.js'
import type { Media, Operation } from './operations.js'

const BODILESS = new Set([204, 205, 304])

/** Picks the marshaller for a response of an operation. Each is made when it is first needed. */
export class Responder {
  readonly #byRule = new Map<Rule, Marshaller>()
  readonly #byMedia = new Map<Media, Marshaller>()

  /** @param asItIs Writes what no schema describes. */
  constructor(
    private readonly options: SchemaOptions,
    private readonly asItIs: Marshaller,
    private readonly sendsUnlisted: boolean,
  ) {}

  pick(
    operation: Operation | undefined,
    method: string,
    path: string,
    status: number,
    type: string,
  ): Marshaller {
    if (BODILESS.has(status)) return this.asItIs
    const responses = operation?.responses
    const all =
      responses?.get(`${status}`) ??
      responses?.get(`${Math.floor(status / 100)}xx`) ??
      responses?.get('default') ??
      []
    const mayPass = status >= 400 || this.sendsUnlisted || operation?.method === 'HEAD'
    // A response that may go out is still stripped if its status has a schema under another type.
    const media = mediaFor(all, type) ?? (mayPass ? all[0] : undefined)
    if (media !== undefined) return this.forMedia(media)
    if (mayPass) return this.asItIs
    const what = all.length > 0 ? `the type ${JSON.stringify(type)} of ` : ''
    return refusing(`${what}the response ${status} to ${method} ${describePath(path || '/')}`)
  }

  forMedia(media: Media): Marshaller {
    let marshaller = this.#byMedia.get(media)
    if (marshaller === undefined) {
      const { reading, essence } = media
      // Documents describe lines either as a list, or by the schema of one line.
      const isOneLine = reading && isLines(essence) && reading.rule.types !== Type.ARRAY
      if (reading === undefined) marshaller = this.asItIs
      else if (!isOneLine) marshaller = this.forSchema(reading)
      else marshaller = marshallerOf(listOf(reading), { ...this.options, coerce: false })
      this.#byMedia.set(media, marshaller)
    }
    return marshaller
  }

  forSchema(reading: Reading): Marshaller {
    let { rule } = reading
    // Most responses are a bare reference, and share the marshaller of what they refer to.
    while (Object.keys(rule.keywords).join() === '$ref') rule = rule.all[0]!
    if (!this.#byRule.has(rule)) this.#byRule.set(rule, marshallerOf(reading, this.options))
    return this.#byRule.get(rule)!
  }
}

function listOf(reading: Reading): Reading {
  const rule = new Rule(Object.assign(Object.create(null), { type: 'array' }))
  return { ...reading, rule: Object.assign(rule, { rest: reading.rule, types: Type.ARRAY }) }
}

/** A marshaller that fails on any value, so that the error takes the same way as any other. */
function refusing(response: string): Marshaller {
  const refuse = (): never => {
    const advice = "describe it there, or set unlisted: 'send'"
    const message = `The OpenAPI document does not describe ${response}; ${advice}`
    throw codedError(TypeError, 'ERR_SCHEMA_UNLISTED', message)
  }
  const guide = { takes: 0, isDeclared: true, takesBigInt: false, accept: refuse, enter: refuse }
  return createSchemaMarshaller({}, { guide, stringify: undefined, check: undefined })
}
