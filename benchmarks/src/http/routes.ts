import { type Payload, rowsPayload } from '../payloads/generated.js'

/** A server that kept all rows would spend its time on marking them in full collections. */
const FEWER = 5

/** What each server answers, at `/0`, `/1` and `/2`. */
export function httpPayloads(): Payload[] {
  return [
    rowsPayload('1 row', 1, false),
    rowsPayload('100 rows', 100, false),
    rowsPayload('100 rows, Dates', 100, true),
  ].map((payload) => ({
    ...payload,
    values: payload.values.slice(0, payload.values.length / FEWER),
  }))
}

export interface ServerChoice {
  readonly framework: 'Express' | 'Koa' | 'Fastify'
  readonly isPooled: boolean
}
