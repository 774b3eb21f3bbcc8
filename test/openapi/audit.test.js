import { compileOpenApi } from '@pooled-json/schema'
import { expect, test } from 'vitest'
import { INTEGER, object, STRING } from '../support/schemas.js'
import { answeringWith, documentOf, get, json, ref } from './document.js'

const USER = object({ id: INTEGER })
const MAP = { type: 'object', additionalProperties: STRING }
const ROOT = '/paths/~1a/get/responses/200/content/application~1json/schema'
const auditOf = (...args) => compileOpenApi(...args).audit()
const summaryOf = ({ kind, path, source }) => `${kind} ${path} ${source.replace(ROOT, 'root')}`
const tagged = (tag, more) => object({ kind: { const: tag } }, { required: ['kind'], ...more })
const times = (length, make) => Array.from({ length }, (_, n) => make(n))
const condition = (n, member) => ({
  if: { required: [`k${n}`] },
  then: object({ [`k${n}`]: member }),
})

test.each([
  [
    'a recursive open branch',
    ref('N'),
    ['additionalProperties /parent /components/schemas/N/properties/parent/anyOf/1'],
  ],
  [
    'the last of 1,100 branches',
    { anyOf: [...times(1100, (n) => tagged(n)), tagged('last', { additionalProperties: true })] },
    ['additionalProperties  root/anyOf/1100'],
  ],
  [
    'one of twenty conditions',
    { ...USER, allOf: times(20, (n) => condition(n, n === 0 ? {} : STRING)).reverse() },
    ['freeForm /k0 root/allOf/19/then/properties/k0'],
  ],
  ['a list without type', { items: USER }, ['freeForm  root']],
  ['a map beside a record', { anyOf: [USER, MAP] }, ['additionalProperties  root/anyOf/1']],
  [
    'the same further in',
    { anyOf: [object({ a: USER }), object({ a: MAP })] },
    ['additionalProperties /a root/anyOf/1/properties/a'],
  ],
  ['a map that a tag tells apart', { oneOf: [tagged(1), tagged(2, MAP)] }, []],
  [
    'a pattern that takes anything',
    { ...USER, patternProperties: { '^x-': {} } },
    ['additionalProperties  root'],
  ],
  ['a recursive condition', ref('Chain'), []],
  [
    'two components that read alike',
    object({ a: ref('Meta'), b: ref('Data') }),
    ['freeForm /a /components/schemas/Meta', 'freeForm /b /components/schemas/Data'],
  ],
])('the audit of %s', (_name, schema, expected) => {
  const schemas = {
    N: object({ parent: { anyOf: [ref('N'), { ...tagged('open'), additionalProperties: true }] } }),
    Chain: { ...object({ next: ref('Chain') }), if: USER, then: object({ next: USER }) },
    Meta: { type: 'object' },
    Data: { type: 'object' },
  }
  expect(auditOf(answeringWith(schema, schemas)).map(summaryOf)).toEqual(expected)
})

test('a list without type gets the advice to add it', () => {
  expect(auditOf(answeringWith({ items: USER }))[0].advice).toContain('add "type"')
})

test('a source in another file starts with its name', () => {
  const schemas = { 'common.json': { $defs: { Meta: { type: 'object' } } } }
  const [{ source }] = auditOf(answeringWith({ $ref: 'common.json#/$defs/Meta' }), { schemas })
  expect(source).toBe('common.json#/$defs/Meta')
})

test.each([
  ['localhost:3000', {}, 1],
  ['api.example.com/v1', {}, 1],
  ['localhost:3000', { basePath: '/' }, 0],
  ['http://localhost:3000', {}, 0],
  ['v1.0', {}, 0],
])('the server %s, with %j, gives %i entries', (url, options, count) => {
  const entries = auditOf(answeringWith(USER, {}, { servers: [{ url }] }), options)
  expect(entries.map(summaryOf)).toEqual(Array(count).fill('neverMatches  /servers/0/url'))
})

test.each([{ default: {} }, { 404: json(USER) }])(
  "under unlisted: 'send', %j lets a success through",
  (responses) => {
    const document = documentOf({ '/a': get(responses) })
    expect([auditOf(document, { unlisted: 'send' }), auditOf(document)]).toMatchObject([
      [{ kind: 'noSchema' }],
      [],
    ])
  },
)

test.each([{}, { validate: 'throw' }, { coerce: true }])(
  'references are based on $self, with %j',
  (options) => {
    const $self = 'https://example.com/api/openapi'
    const own = { $ref: `${$self}#/components/schemas/User` }
    const document = documentOf(
      { '/a': get({ 200: { $ref: 'openapi#/components/responses/Both' } }, { operationId: 'a' }) },
      {
        openapi: '3.2.0',
        $self,
        components: {
          schemas: { User: USER },
          responses: {
            Both: json(object({ own, other: { $ref: 'shared#/components/schemas/Id' } })),
          },
        },
      },
    )
    const shared = {
      openapi: '3.2.0',
      $self: 'https://example.com/api/shared',
      components: { schemas: { Id: USER } },
    }
    const api = compileOpenApi(document, { ...options, schemas: { 'shared.json': shared } })
    const row = { id: 1, pw: 2 }
    expect(`${api.responses('a')[200].marshal({ own: row, other: row })}`).toBe(
      '{"own":{"id":1},"other":{"id":1}}',
    )
  },
)
