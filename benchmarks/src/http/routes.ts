import { type Payload, rowsPayload } from '../payloads/generated.js'

/** What each server answers, at `/0`, `/1` and `/2`. */
export function httpPayloads(): Payload[] {
  return [
    rowsPayload('1 row', 1, false),
    rowsPayload('100 rows', 100, false),
    rowsPayload('100 rows, Dates', 100, true),
  ]
}

export interface ServerChoice {
  readonly framework: 'Express' | 'Koa' | 'Fastify'
  readonly isPooled: boolean
}
