// A fresh process for the costs suite: compiles the schemas of an app, then uses each once.

import { compileSchema } from '@pooled-json/schema'
import fastJson from 'fast-json-stringify'
import { Random, times } from '../payloads/random.js'
import { makeRow, ROW_SCHEMA } from '../payloads/rows.js'
import { ownArgument } from '../processes.js'

export interface RouteCompiling {
  readonly isOurs: boolean
  readonly routes: number
}

const { isOurs, routes } = ownArgument<RouteCompiling>()
const shared = { row: ROW_SCHEMA as fastJson.Schema }
const schemas = times(
  routes,
  (n): fastJson.ObjectSchema => ({
    type: 'object',
    properties: {
      [`total${n}`]: { type: 'integer' },
      next: { type: 'string', nullable: true },
      rows: { type: 'array', items: { $ref: 'row' } },
    },
  }),
)
const value = { next: null, rows: [makeRow(new Random(1), true)] }

const start = performance.now()
const serializers = schemas.map((schema): ((value: unknown) => unknown) =>
  isOurs
    ? compileSchema(schema, { schemas: shared }).marshal
    : fastJson(schema, { schema: shared }),
)
const compiled = performance.now() - start
for (const serialize of serializers) serialize(value)
process.send!([compiled, performance.now() - start])
