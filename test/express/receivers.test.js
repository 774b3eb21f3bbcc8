import { createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/express'
import { compileOpenApi, compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, serve } from '../support/http.js'
import { wrapping } from '../support/middleware.js'

const USER = { type: 'object', properties: { id: { type: 'integer' } } }
const content = { 'application/json': { schema: USER } }
const DOCUMENT = { openapi: '3.1.0', paths: { '/': { get: { responses: { 200: { content } } } } } }
const row = () => ({ id: 1, pw: 'SECRET' })
const same = (body) => body
const pass = (_req, _res, next) => next()
const withUser = pooledJson({ marshaller: compileSchema(USER) })
const binding = (name) => (_req, res, next) => {
  res.ok = res[name].bind(res)
  next()
}

describe.each(EXPRESSES)('%s', (_version, express) => {
  const answerOf = async (...stack) => (await serve(express().use(stack)))()

  test.each(['json', 'jsonp', 'send'])(
    'a helper bound to %s is stripped, whatever wraps or is mounted after it',
    async (name) => {
      const withDocument = pooledJson({ marshaller: compileOpenApi(DOCUMENT) })
      for (const [first, second] of [
        [withUser, withUser],
        [pooledJson(), withUser],
        [withDocument, pooledJson()],
        [withDocument, pooledJson({ stream: true })],
      ]) {
        for (const wrapped of ['json', 'jsonp', 'send']) {
          const stack = [first, binding(name), wrapping(wrapped, same), second]
          expect((await answerOf(...stack, (_req, res) => res.ok(row()))).text).toBe('{"id":1}')
        }
      }
    },
  )

  test('such a helper is stripped after a wrapper has refused the first body', async () => {
    const refusing = wrapping('json', () => {
      throw new Error('refused')
    })
    const handlers = [(_req, res) => res.json(row()), (_error, _req, res, _next) => res.ok(row())]
    const { text } = await answerOf(withUser, binding('json'), refusing, withUser, ...handlers)
    expect(text).toBe('{"id":1}')
  })

  test.each([
    [{}, '{"id":1,"pw":"SECRET"}'],
    [{ stream: true }, '{"id":1,"pw":"SECRET"}'],
    [{ marshaller: compileSchema(USER) }, '{"id":1}'],
  ])('json on a derived response goes to the send of that (%#)', async (options, part) => {
    const batch = (_req, res) => {
      const parts = []
      const derived = Object.assign(Object.create(res), { send: (body) => parts.push(body) })
      derived.json(row())
      derived.json(row())
      res.end(parts.join(' '))
    }
    expect((await answerOf(pooledJson(options), batch)).text).toBe(`${part} ${part}`)
  })

  test("a mount on a derived response leaves the real one's schema in force", async () => {
    const batch = (req, res) => pooledJson()(req, Object.create(res), () => res.json(row()))
    expect((await answerOf(withUser, batch)).text).toBe('{"id":1}')
  })

  test.each([
    (type) => type.replace('/json', '/vnd.api+json'),
    (type) => type.replace('utf-8', 'UTF-8'),
  ])('an override of set sees the type as in the stock app (%#)', async (change) => {
    const marshaller = createMarshaller()
    const [stock, ...ours] = await Promise.all(
      [pass, ...[{}, { marshaller }, { stream: true }].map(pooledJson)].map(async (mount) => {
        const app = express().use(mount, (_req, res) => res.json(row()))
        app.response.set = function set(name, value) {
          const given = name === 'Content-Type' ? change(value) : value
          return express.response.set.call(this, name, given)
        }
        return (await serve(app))()
      }),
    )
    expect(stock.headers['content-type']).not.toBe('application/json; charset=utf-8')
    expect(ours).toEqual([stock, stock, stock])
  })

  test('jsonp under default options is counted', async () => {
    const count = () => defaultPool.stats().steppedAside.unsupported
    const before = count()
    await answerOf(pooledJson(), (_req, res) => res.jsonp(row()))
    expect(count() - before).toBe(1)
  })
})
