import { BODILESS } from '@pooled-json/http/responses'
import { rootPlaceOf } from '../modes/marshaller.js'
import type { SchemaOptions } from '../options.js'
import { memoized } from '../read/caches.js'
import type { Reading } from '../read/documents.js'
import { below, type Location, pointerTo } from '../read/faults.js'
import { searchAmong } from './open-search.js'
import { nameOf, type Operation } from './operations.js'

/** A place at which a document does not protect a response. */
export interface AuditEntry {
  readonly kind: 'noSchema' | 'freeForm' | 'additionalProperties' | 'neverMatches' | 'hiddenPath'
  /** The method and the path, such as `GET /users/{id}`. */
  readonly operation: string
  /** The response's key in the document. An entry about the operation's path has none. */
  readonly status?: string
  /** A JSON pointer into the response, with `*` for any index or key. */
  readonly path: string
  /** A JSON pointer to what is to change in the document. In another file, its name and `#` come first. */
  readonly source?: string
  /** What to do. */
  readonly advice: string
}

const ADVICE = {
  noSchema: 'the response has no schema, so all of it is sent; give it one',
  freeForm:
    'the schema limits no member, so all are sent; give it "properties" or "items", and no "additionalProperties: true"',
  additionalProperties:
    'any further member is sent; remove "additionalProperties", or set it to false',
  neverMatches: 'no request has this path; write each parameter as {name}',
  hiddenPath: 'another path matches the same requests, and its schemas are used; merge the two',
  noType: 'without "type", the other kind of container is sent whole; add "type"',
  mapInUnion:
    'this map may take a value that is meant for a record beside it, and keep what that strips; give each branch a required tag',
  noScheme:
    'the URL of a server has no scheme, so its host is taken for a path; start it with "https://"',
}

const KINDS = {
  noType: 'freeForm',
  mapInUnion: 'additionalProperties',
  noScheme: 'neverMatches',
} as const

/** A parameter or a wildcard in a router's syntax, or a brace that has no partner. */
const ROUTER_SYNTAX = /\/[:*<]|\*$|[{}]/
const HOST = /^(?:localhost|[^/]*(?::\d+|\.[a-z]{2,})|\d+(?:\.\d+){3})(?:\/|$)/i

/** `hidden` are the operations that no request gets to. */
export function audit(
  operations: readonly Operation[],
  hidden: ReadonlySet<Operation>,
  options: SchemaOptions & { readonly basePath?: unknown; readonly unlisted?: unknown },
): (AuditEntry & { readonly source: string })[] {
  const entries = new Map<string, AuditEntry & { source: string }>()
  const rootOf = memoized((reading: Reading) => rootPlaceOf(reading, options))
  const media = operations.flatMap(({ responses }) => [...responses.values()].flat())
  const search = searchAmong(media.flatMap(({ reading }) => (reading ? rootOf(reading) : [])))

  for (const operation of operations) {
    const { at, bases, responses } = operation
    function add(reason: keyof typeof ADVICE, source: Location, status?: string, path = ''): void {
      const kind: AuditEntry['kind'] = Reflect.get(KINDS, reason) ?? reason
      const place = { kind, operation: nameOf(operation), ...(status && { status }), path }
      const key = Object.values(place).join(' ')
      if (!entries.has(key))
        entries.set(key, { ...place, source: pointerTo(source), advice: ADVICE[reason] })
    }
    if (ROUTER_SYNTAX.test(operation.path.replace(/\{[^{}/]+\}/g, 'x'))) add('neverMatches', at)
    const hostless = options.basePath === undefined && bases.find(({ path }) => HOST.test(path))
    if (hostless) add('noScheme', hostless.at)
    if (hidden.has(operation)) add('hiddenPath', at)
    if (operation.method === 'HEAD') continue

    const sendsUnlisted = options.unlisted === 'send'
    const maySucceed = (status: string): boolean => status.startsWith('2') || status === 'default'
    if (sendsUnlisted && ![...responses.keys()].some(maySucceed)) add('noSchema', at)
    for (const [status, all] of responses) {
      if (BODILESS.has(+status)) continue
      if (all.length === 0 && sendsUnlisted && maySucceed(status))
        add('noSchema', below(at, 'responses'), status)
      for (const { reading, at } of all) {
        if (reading === undefined) add('noSchema', at, status)
        else
          for (const open of search(rootOf(reading), at))
            add(open.reason, open.source!, status, open.path)
      }
    }
  }
  return [...entries.values()]
}
