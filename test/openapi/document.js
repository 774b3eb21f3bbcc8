import { readFileSync } from 'node:fs'

export const json = (schema, type = 'application/json') => ({
  description: 'ok',
  content: { [type]: { schema } },
})
export const only = (...keys) => ({
  type: 'object',
  properties: Object.fromEntries(keys.map((key) => [key, {}])),
})
export const get = (responses, more) => ({ get: { responses, ...more } })
export const documentOf = (paths, more) => ({
  openapi: '3.1.0',
  info: { title: 'test', version: '1' },
  paths,
  ...more,
})

const user = { $ref: '#/components/schemas/User' }

export const ROW = { id: 1, email: 'a@example.com', file: 'f', code: 7, pw: 'SECRET' }

export const DOCUMENT = documentOf(
  {
    '/users/{id}': get(
      {
        200: { $ref: '#/components/responses/User' },
        '2XX': json(only('file')),
        404: json(only('code'), 'application/problem+json'),
      },
      { operationId: 'getUser' },
    ),
    '/users/me': get({ 200: json(only('id', 'email')) }),
    '/users': get({
      200: {
        description: 'ok',
        content: {
          ...json({ type: 'array', items: user }).content,
          ...json(only('code'), 'application/x-ndjson').content,
        },
      },
    }),
    '/files/{name}': get({ 200: json(only('id')) }),
    '/files/{name}.{type}': get({ default: json(only('file')) }),
    '/jobs/{id}:run': { post: { responses: { 202: json(only('code')) } } },
    '/café': get({ 200: json(only('code')) }),
    '/alias': { $ref: '#/components/pathItems/Alias' },
    '/typed': get({
      200: {
        description: 'ok',
        content: {
          ...json(only('id')).content,
          ...json(only('code'), 'application/vnd.api+json').content,
          'text/csv': {},
        },
      },
      201: { description: 'no body' },
    }),
  },
  {
    servers: [
      {
        url: 'https://{host}/{version}',
        variables: {
          host: { default: 'example.com' },
          version: { default: 'v1', enum: ['v1', 'v2'] },
        },
      },
    ],
    components: {
      schemas: {
        User: {
          type: 'object',
          properties: { id: { type: 'integer' }, pw: { type: 'string', writeOnly: true } },
          required: ['id', 'pw'],
        },
      },
      responses: { User: json(user) },
      pathItems: { Alias: get({ 200: json(user) }) },
    },
  },
)

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
/** A document whose one operation, `a`, answers with this schema. */
export const answeringWith = (schema, schemas, more) =>
  documentOf(
    { '/a': get({ 200: json(schema) }, { operationId: 'a' }) },
    { components: { schemas }, ...more },
  )
export const generated = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/documents/${name}.json`, import.meta.url)))
