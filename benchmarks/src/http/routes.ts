import { rowsPayload } from '../payloads/generated.js'
import { generatedMix, type Mix } from '../payloads/mix.js'
import { randomWords } from '../payloads/random-words.js'

/** A server that kept all rows would spend its time on marking them in full collections. */
const FEWER = 5

export const ROW_NAMES: readonly string[] = ['1 row', '100 rows', '100 rows, Dates']

/** What may be added to the stock app, and its name in a table. */
export const ADDITIONS = {
  none: '',
  pooledJson: 'pooledJson',
  openapi: 'compileOpenApi',
  validator: 'express-openapi-validator',
  compressor: 'usual compressor',
  compress: 'compress: true',
  gzip: "compress: 'gzip'",
  both: "compress: 'gzip' and the usual one",
  level: 'compress with levels.gzip: 6',
} as const

export interface ServerChoice {
  readonly framework: 'Express' | 'Koa' | 'Fastify'
  readonly addition: keyof typeof ADDITIONS
  readonly api: 'rows' | 'plain' | 'with Dates' | 'random words'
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
  if (name === 'random words') return { routes: [{ values: randomWords() }], shared: {} }
  if (name !== 'rows') return generatedMix(name !== 'plain')
  const routes = ROW_NAMES.map((row) => {
    const payload = rowsPayload(row, Number.parseInt(row, 10), row.endsWith('Dates'))
    return { ...payload, values: payload.values.slice(0, payload.values.length / FEWER) }
  })
  return { routes, shared: {} }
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
