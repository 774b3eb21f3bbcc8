import { nativeBytes } from '../baseline.js'
import { readAsset } from '../payloads/assets.js'
import { eventStreams } from '../payloads/events.js'
import { rowsPayload } from '../payloads/generated.js'
import { generatedMix, type Mix } from '../payloads/mix.js'
import { htmlPages } from '../payloads/pages.js'
import { randomWords } from '../payloads/random-words.js'
import { QUERY } from './graphql.js'

/** A server that kept all rows would spend its time on marking them in full collections. */
const FEWER = 5
/** An answer has about 6 KB. */
const ROWS_IN_A_QUERY = 25
const QUERIES = 80
const ROWS_IN_A_MEGABYTE = 4000

export const ROW_NAMES: readonly string[] = ['1 row', '100 rows', '100 rows, Dates']

/** What may be added to the stock app, and its name in a table. */
export const ADDITIONS = {
  none: '',
  pooledJson: 'pooledJson',
  openapi: 'compileOpenApi',
  validator: 'express-openapi-validator',
  compressor: 'usual compressor',
  ours: 'compression() and pooledJson()',
  dropIn: 'compression()',
  oursZstd: 'zstd: true and pooledJson()',
  dropInZstd: 'zstd: true',
  compress: 'compress: true',
  gzip: "compress: 'gzip'",
  level: 'compress with levels.gzip: 6',
} as const

export interface ServerChoice {
  readonly framework: 'Express' | 'Koa' | 'Fastify'
  readonly addition: keyof typeof ADDITIONS
  readonly api:
    | 'rows'
    | 'plain'
    | 'with Dates'
    | 'JSON API'
    | 'Apollo'
    | 'HTML'
    | 'random words'
    | '1 MB of JSON'
    | 'JavaScript'
    | 'events'
}

/** What a server has used: CPU time and full collections since its start, and resident memory now. */
export interface Usage {
  readonly micros: number
  readonly mainMicros: number
  readonly rss: number
  readonly fullCollections: number
}

/** What a server answers, at `/0`, `/1` and so on. */
export function apiOf(name: ServerChoice['api']): Mix {
  const only = (values: readonly unknown[]): Mix => ({ routes: [{ values }], shared: {} })
  if (name === 'random words') return only(randomWords())
  if (name === 'HTML') return only(htmlPages())
  if (name === 'JavaScript') return only([readAsset(name)])
  if (name === 'events') return only(eventStreams())
  if (name === '1 MB of JSON') return only(rowsPayload(name, ROWS_IN_A_MEGABYTE, false).values)
  if (name === 'Apollo')
    return only(rowsPayload(name, ROWS_IN_A_QUERY, false).values.slice(0, QUERIES))
  if (name !== 'rows') return generatedMix(name === 'with Dates')
  const routes = ROW_NAMES.map((row) => {
    const payload = rowsPayload(row, Number.parseInt(row, 10), row.endsWith('Dates'))
    return { ...payload, values: payload.values.slice(0, payload.values.length / FEWER) }
  })
  return { routes, shared: {} }
}

export function pathOf(name: ServerChoice['api'], route: number): string {
  return `/${route}${name === 'Apollo' ? QUERY : ''}`
}

/** What a client must get for a value of that API. */
export function bodyOf(name: ServerChoice['api'], value: unknown): Buffer {
  if (name === 'Apollo') return Buffer.from(`${JSON.stringify({ data: { users: value } })}\n`)
  if (name === 'events') return Buffer.from((value as string[]).join(''))
  return name === 'HTML' || name === 'JavaScript'
    ? Buffer.from(value as string)
    : nativeBytes(value)
}

/** The API as an OpenAPI 3.1 document. */
export function documentOf({ routes, shared }: Mix): object {
  const paths = routes.map(({ schema }, n) => {
    const content = { 'application/json': { schema } }
    return [`/${n}`, { get: { responses: { 200: { description: 'Found', content } } } }]
  })
  const text = JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'The mix', version: '1' },
    paths: Object.fromEntries(paths),
    components: { schemas: shared },
  })
  return JSON.parse(text.replaceAll('"$ref":"', '"$ref":"#/components/schemas/'))
}
