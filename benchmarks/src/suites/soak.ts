import { once } from 'node:events'
import { get, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import express from 'express'
import Koa from 'koa'
import { nativeBytes } from '../baseline.js'
import { progress, type SuiteOptions } from '../options.js'
import { Random, times } from '../payloads/random.js'
import { makeRows } from '../payloads/rows.js'
import type { Table } from '../report/table.js'

const HOST = '127.0.0.1'
const CLIENTS = 24
const MANNERS = ['prompt', 'slow', 'aborting'] as const
const SETTLING_MS = 5000

const random = new Random(1)
const VALUES = [1, 10, 100, 300, 3000, 20_000].map((count) => makeRows(random, count, true))
const EXPECTED = VALUES.map(nativeBytes)

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  progress('slow and aborting clients')
  const servers = [false, true].flatMap(listen)
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => (server.address() as AddressInfo).port)
  const counts = { prompt: 0, slow: 0, aborting: 0 }
  const end = performance.now() + (isSmoke ? 1000 : 6000)
  const client = async (n: number): Promise<void> => {
    const manner = MANNERS[n % MANNERS.length]!
    do {
      await visit(random.pick(ports), random.below(VALUES.length), manner)
      counts[manner]++
    } while (performance.now() < end)
  }
  await Promise.all(times(CLIENTS, client))
  for (let waited = 0; defaultPool.stats().inUse > 0; waited += 10) {
    if (waited > SETTLING_MS) throw new Error('A buffer is missing from the pool')
    await sleep(10)
  }
  for (const server of servers) server.close()
  const { inUse, bytesHeld } = defaultPool.stats()
  return [
    {
      id: 'soak',
      title: 'A soak of Express and Koa, whole and streamed: responses by kind of client',
      notes: ['Every byte that a client read was right.'],
      columns: {
        prompt: 'count',
        slow: 'count',
        aborting: 'count',
        'buffers missing': 'count',
        held: 'bytes',
      },
      rows: [{ ...counts, 'buffers missing': inUse, held: bytesHeld }],
    },
  ]
}

function listen(stream: boolean): Server[] {
  const valueAt = (path: string): unknown => VALUES[Number(path.slice(1))]
  const onExpress = express().use(forExpress({ stream }))
  onExpress.use((request, response) => response.json(valueAt(request.path)))
  const onKoa = new Koa().use(forKoa({ stream })).use((context) => {
    context.body = valueAt(context.path)
  })
  // Koa would log each client that leaves.
  onKoa.silent = true
  return [onExpress.listen(0, HOST), onKoa.listen(0, HOST)]
}

async function visit(port: number, index: number, manner: (typeof MANNERS)[number]): Promise<void> {
  const request = get({ host: HOST, port, path: `/${index}`, agent: false })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const expected = EXPECTED[index]!
  let received = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if (!chunk.equals(expected.subarray(received, received + chunk.length))) {
      throw new Error(`A body is wrong after byte ${received}`)
    }
    received += chunk.length
    if (manner === 'aborting') return
    if (manner === 'slow') await sleep(5)
  }
  if (received !== expected.length) throw new Error('A body ended early')
}
