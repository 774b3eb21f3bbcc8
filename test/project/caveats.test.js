// What the manual warns of, where other libraries decide.

import { createMarshaller } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import { type } from 'arktype'
import Koa from 'koa'
import compress from 'koa-compress'
import { expect, test } from 'vitest'
import { accepting } from '../support/compressing.js'
import { serve } from '../support/http.js'
import { answering, koaApp } from '../support/middleware.js'
import { rows } from '../support/rows.js'

test('ArkType folds a union whose branch holds another, and keeps an optional property', () => {
  const sent = (schema) => `${compileSchema(schema).marshal({ id: 1, email: 'a' })}`
  expect(sent(type({ id: 'number', email: 'string' }).or({ id: 'number' }))).toBe('{"id":1}')
  expect(JSON.parse(sent(type({ id: 'number', 'email?': 'string' })))).toEqual({
    id: 1,
    email: 'a',
  })
})

test('inside a union, a broken constraint rules its branch out, and a dry run shows that', () => {
  const named = { properties: { id: true, name: { type: 'string', maxLength: 3 } } }
  const schema = { anyOf: [named, { properties: { id: true } }] }
  const value = { id: 1, name: 'too long' }
  const findings = []
  compileSchema(schema, { dryRun: (finding) => findings.push(finding) }).marshal(value)
  expect(`${compileSchema(schema).marshal(value)}`).toBe('{"id":1}')
  expect(findings).toMatchObject([{ kind: 'stripped', path: '/name' }])
})

test("compress decides for Koa's JSON, whatever a kept koa-compress would do", async () => {
  const mount = pooledJson({ compress: 'gzip', marshaller: createMarshaller() })
  const encodingOf = async (options, accepted) => {
    const request = await serve(koaApp(Koa, [compress(options), mount, answering(() => rows(100))]))
    return (await request('/', accepting(accepted))).headers['content-encoding']
  }
  expect([await encodingOf({ filter: () => false }, 'gzip'), await encodingOf({}, 'br')]).toEqual([
    'gzip',
    undefined,
  ])
})
