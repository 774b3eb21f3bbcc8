import { once } from 'node:events'
import { OutgoingMessage, ServerResponse } from 'node:http'
import { connect, Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { BufferPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EXPRESSES, KOAS, serve, until } from '../support/http.js'
import { onRoute } from '../support/routes.js'

const NODE_MAJOR = Number.parseInt(process.versions.node, 10)
const bodyOf = (url) => Array(2000).fill(url.slice(1).padEnd(20, '.'))
const APPS = [
  ...EXPRESSES.map(([name, express]) => [
    name,
    (marshaller, before) =>
      express().use(
        forExpress({ marshaller }),
        (req, res) => before(res) ?? res.json(bodyOf(req.url)),
      ),
  ]),
  ...KOAS.map(([name, Koa]) => [
    name,
    (marshaller, before) =>
      new Koa()
        .on('error', () => {})
        .use(forKoa({ marshaller }))
        .use((ctx) => before(ctx.res) ?? Object.assign(ctx, { body: bodyOf(ctx.url) })),
  ]),
]

/** Each place at which other code can stand between a response and the operating system. */
const LEVELS = [
  ['the response', 'end', (res) => res],
  ['the response', '_send', (res) => res],
  ['the response', '_writeRaw', (res) => res],
  ["Node's response class", 'end', () => ServerResponse.prototype],
  ["Node's message class", '_send', () => OutgoingMessage.prototype],
  ['the socket', 'write', (res) => res.socket],
  ['the socket', '_writev', (res) => res.socket],
  ["Node's socket class", '_writeGeneric', () => Socket.prototype],
  ["Node's stream class", 'write', () => Duplex.prototype],
  ['the handle', 'writev', (res) => res.socket._handle],
]

const buffersIn = (value) =>
  Buffer.isBuffer(value)
    ? [value]
    : Array.isArray(value)
      ? value.flatMap((each) => buffersIn(each?.chunk ?? each))
      : []

describe.each(APPS.flatMap((app) => ['generic', 'native'].map((route) => [...app, route])))(
  '%s (%#)',
  (name, makeApp, route) => {
    async function start(before = () => {}) {
      const pool = new BufferPool()
      return { pool, request: await serve(makeApp(onRoute(route, { pool }), before)) }
    }

    test('a prompt client is served from one buffer', async () => {
      const { pool, request } = await start()
      for (const path of ['/a', '/b', '/c'])
        expect((await request(path)).text).toBe(JSON.stringify(bodyOf(path)))
      // From Node 25 on, Koa sends the native route's text as it is, which needs no buffer.
      const isText = route === 'native' && name.startsWith('Koa') && NODE_MAJOR >= 25
      const [misses, hits] = isText ? [0, 0] : [1, 2]
      expect(pool.stats()).toMatchObject({ misses, hits, inUse: 0, unsent: 0 })
    })

    test('a socket that cannot take the bytes at once holds no buffer', async () => {
      const filler = Buffer.alloc(32 << 20, ' ')
      const { pool, request } = await start((res) => {
        if (res.req.url === '/slow') res.socket.write(filler)
      })
      const socket = connect(request.port, '127.0.0.1').pause()
      socket.write('GET /slow HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
      await until(() => pool.stats().sizes.sum > 0)
      expect(pool.stats()).toMatchObject({ inUse: 0, unsent: 0 })
      for (let n = 0; n < 5; n++) await request(`/other${n}`)
      const received = Buffer.concat(await socket.toArray()).subarray(filler.length)
      expect(`${received}`.split('\r\n\r\n')[1]).toBe(JSON.stringify(bodyOf('/slow')))
    })

    test('pipelined requests each get their own bytes', async () => {
      const { pool, request } = await start()
      const paths = Array.from({ length: 200 }, (_, n) => `/piped${n}`)
      const socket = connect(request.port, '127.0.0.1')
      await once(socket, 'connect')
      const last = (path) => (path === paths.at(-1) ? 'Connection: close\r\n' : '')
      socket.write(
        paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n${last(path)}\r\n`).join(''),
      )
      const bodies = `${Buffer.concat(await socket.toArray())}`.match(/\[.*?\]/g)
      expect(bodies).toEqual(paths.map((path) => JSON.stringify(bodyOf(path))))
      expect(pool.stats().inUse).toBe(0)
    })

    test.each(LEVELS)(
      'what a wrapper on %s keeps of %s is never written again',
      async (_level, name, holderOf) => {
        const kept = []
        const wrapped = new Set()
        const { request } = await start((res) => {
          const holder = holderOf(res)
          if (wrapped.has(holder)) return
          wrapped.add(holder)
          const [original, own] = [holder[name], Object.getOwnPropertyDescriptor(holder, name)]
          restores.push(() =>
            own ? Object.defineProperty(holder, name, own) : delete holder[name],
          )
          holder[name] = function keeping(...args) {
            for (const bytes of buffersIn(args)) kept.push([bytes, `${bytes}`])
            return original.apply(this, args)
          }
        })
        const restores = []
        onTestFinished(() => restores.map((restore) => restore()))
        for (const path of ['/a', '/b', '/c'])
          expect((await request(path)).text).toBe(JSON.stringify(bodyOf(path)))
        expect(kept.filter(([bytes, text]) => `${bytes}` !== text)).toHaveLength(0)
      },
    )
  },
)
