import type { Marshaller } from '@pooled-json/core'
import { codedError, createSchemaMarshaller, describePath } from '@pooled-json/core/for-schemas'
import { BODILESS, forStatus } from '@pooled-json/http/responses'
import { type Report, reportingOnce } from '../dry-run/findings.js'
import { dryMarshallerOf } from '../dry-run/marshaller.js'
import { marshallerOf } from '../modes/marshaller.js'
import type { SchemaOptions } from '../options.js'
import { memoized } from '../read/caches.js'
import type { Reading } from '../read/documents.js'
import type { Rule } from '../read/rule.js'
import { mediaFor } from './media.js'
import { type Media, nameOf, type Operation } from './operations.js'
import { anonymousNameOf, type Request, sentPathOf } from './request.js'

/** Picks the marshaller for a response of an operation. Each is made when it is first needed. */
export class Responder {
  readonly #made = new Map<Rule | Media, Marshaller>()
  /** Only in a dry run. */
  readonly #report: Report | undefined

  /** @param asItIs Writes what no schema describes. */
  constructor(
    private readonly options: SchemaOptions,
    private readonly asItIs: Marshaller,
    private readonly sendsUnlisted: boolean,
  ) {
    this.#report = options.dryRun && reportingOnce(options.dryRun)
  }

  pick(
    operation: Operation | undefined,
    request: Request,
    status: number,
    type: string,
  ): Marshaller {
    if (BODILESS.has(status)) return this.asItIs
    const all = (operation && forStatus(operation.responses, status)) ?? []
    const needsNoSchema = status >= 400 || operation?.method === 'HEAD'
    const mayPass = needsNoSchema || this.sendsUnlisted
    // A response that may go out is still stripped if its status has a schema under another type.
    const media = mediaFor(all, type) ?? (mayPass ? all[0] : undefined)
    if (media !== undefined) return this.forMedia(media, operation!)
    if (needsNoSchema) return this.asItIs
    if (this.#report !== undefined) {
      const name = operation === undefined ? anonymousNameOf(request) : nameOf(operation)
      const code = mayPass ? {} : { code: 'ERR_SCHEMA_UNLISTED' as const }
      this.#report({ kind: 'unlisted', path: '', operation: name, status, ...code })
    }
    if (mayPass || this.#report !== undefined) return this.asItIs
    const what = all.length > 0 ? `the type ${JSON.stringify(type)} of ` : ''
    const target = `${request.method ?? ''} ${describePath(sentPathOf(request) || '/')}`
    return refusing(`${what}the response ${status} to ${target}`, operation !== undefined)
  }

  forMedia(media: Media, operation: Operation): Marshaller {
    const { reading, isByItem } = media
    if (reading === undefined) return this.asItIs
    // A dry run's findings name their operation, so it shares no marshaller.
    if (!isByItem && this.#report === undefined) return this.forSchema(reading)
    return this.#marshallerFor(media, reading, isByItem, operation)
  }

  forSchema(reading: Reading): Marshaller {
    let { rule } = reading
    // Most responses are a bare reference, and share the marshaller of what they refer to.
    while (isBareReference(rule)) rule = rule.all[0]!
    return this.#marshallerFor(rule, reading)
  }

  #marshallerFor(
    key: Rule | Media,
    reading: Reading,
    isByItem = false,
    operation?: Operation,
  ): Marshaller {
    if (!this.#made.has(key)) {
      const options = isByItem ? { ...this.options, coerce: false } : this.options
      const named = operation && { operation: nameOf(operation) }
      const report: Report | undefined =
        this.#report && ((found) => this.#report!({ ...found, ...named }))
      this.#made.set(
        key,
        report ? dryMarshallerOf(reading, options, report) : marshallerOf(reading, options),
      )
    }
    return this.#made.get(key)!
  }
}

const isBareReference = memoized(({ keywords }: Rule) => Object.keys(keywords).join() === '$ref')

/** A marshaller that fails on any value, so that the error takes the same way as any other. */
function refusing(response: string, isPathKnown: boolean): Marshaller {
  const refuse = (): never => {
    const prefix = isPathKnown
      ? ''
      : "if the document's paths are served under a prefix, set basePath to that. Otherwise "
    const advice = `${prefix}describe it there, or set unlisted: 'send', which sends it unstripped`
    const message = `The OpenAPI document does not describe ${response}; ${advice}`
    throw codedError(TypeError, 'ERR_SCHEMA_UNLISTED', message)
  }
  const guide = { takes: 0, isDeclared: true, takesBigInt: false, accept: refuse, enter: refuse }
  return createSchemaMarshaller({}, { guide, stringify: undefined, check: undefined })
}
