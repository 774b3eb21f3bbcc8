import 'reflect-metadata'
import { Writable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { defaultPool } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/express'
import compression from 'compression'
import mung from 'express-mung'
import * as openApi from 'express-openapi-validator'
import expressWinston from 'express-winston'
import morganBody from 'morgan-body'
import { describe, expect, onTestFinished, test } from 'vitest'
import winston from 'winston'
import { EXPRESSES, read, serve, until } from '../support/http.js'
import { rows } from '../support/rows.js'

const BODY = { id: 1, token: 'hunter2' }
const GZIP = { headers: { 'accept-encoding': 'gzip' } }
const ORDERS = [
  ['before', (other) => [other, pooledJson()]],
  ['after', (other) => [pooledJson(), other]],
]
const API = {
  openapi: '3.0.0',
  info: { title: 'test', version: '1' },
  paths: {
    '/user': {
      get: {
        parameters: [{ name: 'bad', in: 'query', schema: { type: 'string' } }],
        responses: {
          200: {
            description: 'a user',
            content: { 'application/json': { schema: { type: 'object', required: ['id'] } } },
          },
        },
      },
    },
  },
}

function logInto(lines, objectMode) {
  return new Writable({
    objectMode,
    write(line, _encoding, done) {
      lines.push(line)
      done()
    },
  })
}

function maskWith(send) {
  return function masking(body) {
    return send.call(this, typeof body === 'string' ? body.replace('hunter2', '***') : body)
  }
}

function restoreSendAfterTest(express) {
  const { send } = express.response
  onTestFinished(() => {
    express.response.send = send
  })
}

describe.each(EXPRESSES)('%s', (_version, express) => {
  describe.each(ORDERS)('with other middleware mounted %s', (_order, mount) => {
    const serveWith = (other, body = BODY) =>
      serve(express().use(mount(other), (_req, res) => res.json(body)))

    test('a wrapper of send still gets a string', async () => {
      const request = await serveWith((_req, res, next) => {
        res.send = maskWith(res.send)
        next()
      })
      expect((await request()).text).toBe('{"id":1,"token":"***"}')
    })

    test('express-mung gets the object, once', async () => {
      const seen = []
      const request = await serveWith(mung.json((body) => ({ data: body, calls: seen.push(body) })))
      expect(JSON.parse((await request()).text)).toEqual({ data: BODY, calls: 1 })
      expect(seen[0]).toBe(BODY)
    })

    test('express-openapi-validator checks the object', async () => {
      const app = express().use(
        mount(openApi.middleware({ apiSpec: API, validateResponses: true })),
      )
      app.get('/user', (req, res) => res.json(req.query.bad ? {} : BODY))
      app.use((error, _req, res, _next) => res.status(500).end(error.message))
      const request = await serve(app)
      expect(JSON.parse((await request('/user')).text)).toEqual(BODY)
      expect((await request('/user?bad=1')).text).toContain("required property 'id'")
    })

    test('express-winston logs the whole body', async () => {
      const lines = []
      const transports = [new winston.transports.Stream({ stream: logInto(lines, true) })]
      const request = await serveWith(
        expressWinston.logger({ transports, responseWhitelist: ['body'] }),
        rows(2000),
      )
      const { text } = await request()
      await until(() => lines.length === 1)
      expect(JSON.stringify(lines[0].meta.res.body)).toBe(text)
    })

    test('a wrapper of end gets the type that it got before', async () => {
      const types = []
      const spy = (_req, res, next) => {
        const { end } = res
        res.end = (...args) => types.push(args.map((arg) => typeof arg)) && end.apply(res, args)
        next()
      }
      for (const middleware of [spy, mount(spy)]) {
        for (const [etag, count] of [
          [true, 1],
          [false, 1],
          [false, 100],
        ]) {
          await (
            await serve(
              express()
                .set('etag', etag)
                .use(middleware, (_req, res) => res.json(rows(count))),
            )
          )()
        }
      }
      expect(types.slice(3)).toEqual(types.slice(0, 3))
    })

    test("a slow client's bytes behind compression outlast 100 other responses", async () => {
      const app = express().use(mount(compression()), (req, res) => res.json(rows(+req.query.n)))
      const request = await serve(app)
      const slow = await Promise.all(
        [300, 40_000].map((count) => request.open(`/?n=${count}`, GZIP)),
      )
      for (let n = 0; n < 100; n++) await request(`/?n=${250 + n}`, GZIP)
      const texts = await Promise.all(
        slow.map(async (open) => `${gunzipSync((await read(open)).bytes)}`),
      )
      expect(texts).toEqual([JSON.stringify(rows(300)), JSON.stringify(rows(40_000))])
    })
  })

  test.each(['the app', 'Express'])(
    'a wrapper of send on the prototype of %s gets a string',
    async (owner) => {
      restoreSendAfterTest(express)
      const app = express().use(pooledJson(), (_req, res) => res.json(BODY))
      const request = await serve(app)
      await request()
      const prototype = owner === 'Express' ? express.response : app.response
      prototype.send = maskWith(prototype.send)
      expect((await request()).text).toBe('{"id":1,"token":"***"}')
    },
  )

  test("a json on the app's prototype gets the object", async () => {
    const app = express().use(pooledJson(), (_req, res) => res.json(BODY))
    app.response.json = function json(data) {
      return express.response.json.call(this, { id: data.id })
    }
    expect((await (await serve(app))()).text).toBe('{"id":1}')
  })

  test.each(['before', 'after'])('morgan-body, mounted %s, logs the JSON', async (order) => {
    restoreSendAfterTest(express)
    const lines = []
    const app = express()
    if (order === 'after') app.use(pooledJson())
    morganBody(app, { stream: logInto(lines, false), noColors: true, prettify: false })
    if (order === 'before') app.use(pooledJson())
    await (await serve(app.use((_req, res) => res.json(BODY))))()
    await until(() => lines.join().includes('Response:'))
    expect(lines.join()).toContain(JSON.stringify(BODY))
  })
})

test('a NestJS app answers as before, through the marshaller', async () => {
  class Users {
    list() {
      return rows(20)
    }
  }
  class Root {}
  Get()(Users.prototype, 'list', Object.getOwnPropertyDescriptor(Users.prototype, 'list'))
  Controller()(Users)
  Module({ controllers: [Users] })(Root)
  const answersWith = async (middleware) => {
    const app = await NestFactory.create(Root, { logger: false })
    await app.use(middleware).init()
    const request = await serve(app.getHttpAdapter().getInstance())
    return [await request('/'), await request('/missing')]
  }
  const stock = await answersWith((_req, _res, next) => next())
  const before = defaultPool.stats().sizes.sum
  expect(await answersWith(pooledJson())).toEqual(stock)
  expect(defaultPool.stats().sizes.sum - before).toBe(stock[0].bytes.length + stock[1].bytes.length)
})
