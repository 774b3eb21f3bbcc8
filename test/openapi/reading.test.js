import 'reflect-metadata'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ApiOkResponse, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { pooledJson } from '@pooled-json/express'
import { compileOpenApi } from '@pooled-json/schema'
import express from 'express'
import { expect, test } from 'vitest'
import { ROOT } from '../support/child.js'
import { serve } from '../support/http.js'
import { thrownBy } from '../support/routes.js'
import { DOCUMENT, documentOf, get, json, only, ROW } from './document.js'

const EXAMPLES = join(ROOT, 'test/node_modules/@readme/oas-examples')
const examplesOf = (version) =>
  readdirSync(join(EXAMPLES, version, 'json'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => [
      `${version}/${name}`,
      JSON.parse(readFileSync(join(EXAMPLES, version, 'json', name))),
    ])
const answering = (response, more) =>
  documentOf({ '/a': get({ 200: response }, { operationId: 'a' }) }, more)

test.each([
  [examplesOf('2.0')[0][1], 'ERR_SCHEMA_UNSUPPORTED', /Swagger 2; convert/],
  ['openapi: 3.1.0\npaths: {}', 'ERR_SCHEMA_INVALID', /YAML parser/],
  [Promise.resolve(DOCUMENT), 'ERR_SCHEMA_INVALID', /await/],
  [only('id'), 'ERR_SCHEMA_INVALID', /compileSchema/],
  [{ openapi: '4.0.0' }, 'ERR_SCHEMA_UNSUPPORTED', /3\.0 and 3\.1/],
  [
    answering(json({ $ref: '#/components/schemas/None' })),
    'ERR_SCHEMA_REF',
    /~1a\/get.*None" is not found/,
  ],
  [answering({ $ref: '#/components/responses/None' }), 'ERR_SCHEMA_REF', /None" is not found/],
  [answering({ $ref: '#/paths/~1a/get/responses/200' }), 'ERR_SCHEMA_REF', /back to itself/],
  [
    answering(json({ $ref: 'http://127.0.0.1:1/user.json' })),
    'ERR_SCHEMA_REF',
    /nothing is fetched.*"schemas"/,
  ],
  [answering({ description: 'ok', schema: only('id') }), 'ERR_SCHEMA_INVALID', /under "content"/],
  [
    answering({ content: { 'application/json': only('id') } }),
    'ERR_SCHEMA_INVALID',
    /under "schema"/,
  ],
  [answering(json(undefined)), 'ERR_SCHEMA_INVALID', /undefined/],
  [answering(json({ id: { type: 'integer' } })), 'ERR_SCHEMA_INVALID', /under "properties"/],
  [answering('ok'), 'ERR_SCHEMA_INVALID', /must be an object/],
  [documentOf({ '/a': get({ ok: json(only('id')) }) }), 'ERR_SCHEMA_INVALID', /like 200/],
])('a document that cannot serve is refused at start-up (%#)', (document, code, words) => {
  expect(thrownBy(() => compileOpenApi(document))).toMatchObject({
    code,
    message: expect.stringMatching(words),
  })
})

test('unknown names and options are refused', () => {
  const api = compileOpenApi(DOCUMENT)
  expect(() => api.responses('getUsr')).toThrow(/"getUsr" is no operationId/)
  expect(() => api.schema('constructor')).toThrow(/not in components\.schemas/)
  expect(() => compileOpenApi(DOCUMENT, { basePath: 'v1' })).toThrow(/"basePath"/)
  expect(() => compileOpenApi(DOCUMENT, { unlisted: true })).toThrow(/"unlisted"/)
})

test.each([{}, { coerce: true }, { validate: 'throw' }])(
  'with %j, the document is neither changed nor watched',
  (options) => {
    const document = structuredClone(DOCUMENT)
    document.components.schemas.Unused = only('code')
    const before = structuredClone(document)
    const api = compileOpenApi(document, options)
    expect(document).toEqual(before)
    for (const schema of Object.values(document.components.schemas)) schema.properties.email = {}
    expect(Object.keys(api.responses('getUser'))).toEqual(['200', '404', '2xx'])
    const marshallers = [api.schema('User'), api.responses('getUser')[200], api.schema('Unused')]
    expect(marshallers.map(({ marshal }) => `${marshal(ROW)}`)).toEqual([
      '{"id":1}',
      '{"id":1}',
      '{"code":7}',
    ])
  },
)

test.each([{}, { coerce: true }])(
  'with %j, references to other files come through schemas',
  (options) => {
    const common = {
      responses: { Row: json({ $ref: '#/schemas/Row' }) },
      schemas: { Row: { $ref: 'row.json' } },
    }
    const schemas = { 'shared/common.json': common, 'shared/row.json': only('id') }
    const api = compileOpenApi(answering({ $ref: './shared/common.json#/responses/Row' }), {
      ...options,
      schemas,
    })
    expect(`${api.responses('a')[200].marshal(ROW)}`).toBe('{"id":1}')
  },
)

test.each([...examplesOf('3.0'), ...examplesOf('3.1')])(
  '%s is read, and none of its operations keeps a stray member',
  (_name, document) => {
    const api = compileOpenApi(document)
    for (const [name, schema] of Object.entries(document.components?.schemas ?? {})) {
      const isClosedRecord =
        Object.keys(schema.properties ?? {}).length > 0 &&
        !schema.required &&
        !schema.additionalProperties &&
        !schema.oneOf
      if (isClosedRecord)
        expect(`${api.schema(name).marshal({ stray: 'SECRET' })}`).not.toContain('SECRET')
    }
    expect(() => pooledJson({ marshaller: api })).not.toThrow()
  },
)

test('the document of @nestjs/swagger is put in force in its own app', async () => {
  class Team {}
  class User {}
  ApiProperty({ type: String })(Team.prototype, 'name')
  ApiProperty({ type: Number })(User.prototype, 'id')
  ApiProperty({ type: String, writeOnly: true })(User.prototype, 'pw')
  ApiProperty({ type: Team, nullable: true })(User.prototype, 'team')
  class Users {
    list() {
      return [
        { ...ROW, team: null },
        { ...ROW, team: { name: 'a', key: 'SECRET' } },
      ]
    }
  }
  class Root {}
  const method = Object.getOwnPropertyDescriptor(Users.prototype, 'list')
  for (const decorate of [Get(':org'), ApiOkResponse({ type: [User] })])
    decorate(Users.prototype, 'list', method)
  Controller('users')(Users)
  Module({ controllers: [Users] })(Root)
  const app = (await NestFactory.create(Root, { logger: false })).setGlobalPrefix('api')
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build())
  await app.use(pooledJson({ marshaller: compileOpenApi(document) })).init()
  const request = await serve(app.getHttpAdapter().getInstance())
  expect((await request('/api/users/acme')).text).toBe(
    '[{"id":1,"team":null},{"id":1,"team":{"name":"a"}}]',
  )
  expect((await request('/api/missing')).status).toBe(404)
})

test('the error for a path that is not described names basePath first', () => {
  const api = compileOpenApi({ openapi: '3.1.0', paths: { '/users': { get: { responses: {} } } } })
  const failOn = (url) => () => api['~pick']({ method: 'GET', url }, 200, '').marshal([])
  expect(failOn('/api/users')).toThrow(/basePath.*unlisted: 'send', which sends it unstripped/)
  expect(failOn('/users')).toThrow(/; describe it there/)
})

test('an operationId that two operations share is refused', () => {
  const operation = (key) => get({ 200: json(only(key)) }, { operationId: 'a' })
  const api = compileOpenApi(documentOf({ '/a': operation('id'), '/b': operation('code') }))
  expect(() => api.responses('a')).toThrow(/several operations/)
})

test.each([
  ['application/json; charset=utf-8', '{"id":1}'],
  ['application/json; Version="2"; charset=utf-8', '{"code":7}'],
  ['application/json; version=3', '{"id":1}'],
])('the parameters of %s pick the schema', async (type, expected) => {
  const content = {
    ...json(only('id')).content,
    ...json(only('code'), 'application/json; version=2').content,
  }
  const marshaller = compileOpenApi(answering({ content }))
  const app = express().use(pooledJson({ marshaller }), (_req, res) => res.type(type).json(ROW))
  expect((await (await serve(app))('/a')).text).toBe(expected)
})
