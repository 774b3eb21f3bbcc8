import type { ChildProcess } from 'node:child_process'
import { nativeBytes } from '../baseline.js'
import { load } from '../http/load.js'
import { httpPayloads, type ServerChoice } from '../http/routes.js'
import { interleave, median, quantile, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import { nextMessage, start, stop } from '../processes.js'
import type { Cell, Table } from '../report/table.js'

const CHOICES: readonly ServerChoice[] = [
  { framework: 'Express', isPooled: false },
  { framework: 'Express', isPooled: true },
  { framework: 'Koa', isPooled: false },
  { framework: 'Koa', isPooled: true },
  { framework: 'Fastify', isPooled: false },
]

interface Server extends ServerChoice {
  readonly child: ChildProcess
  readonly port: number
}

interface Sample {
  readonly rate: number
  readonly p99: number
  readonly serverMicros: number
  readonly generatorShare: number
}

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const [warmUpMs, rounds, sliceMs] = isSmoke ? [10, 1, 10] : [1200, 21, 100]
  const servers = await Promise.all(CHOICES.map(startServer))
  const payloads = httpPayloads()
  for (const [index, { name, values }] of payloads.entries()) {
    progress(`checking and warming: ${name}`)
    for (const server of servers) {
      const answer = await (await fetch(`http://127.0.0.1:${server.port}/${index}`)).arrayBuffer()
      if (!nativeBytes(values[0]).equals(new Uint8Array(answer))) {
        throw new Error(`${nameOf(server)} gives wrong bytes for ${name}`)
      }
      await load(server.port, `/${index}`, warmUpMs)
    }
  }
  const rows: Record<string, Cell>[] = []
  for (const [index, { name }] of payloads.entries()) {
    progress(`timing: ${name}`)
    const samples = await interleave(servers, rounds, (server) =>
      sample(server, `/${index}`, sliceMs),
    )
    const all = (n: number, figure: keyof Sample): number[] =>
      samples[n]!.map((each) => each[figure])
    for (const [n, server] of servers.entries()) {
      rows.push({
        response: name,
        server: nameOf(server),
        'requests/s': median(all(n, 'rate')),
        p99: median(all(n, 'p99')),
        'CPU/request': median(all(n, 'serverMicros')),
        generator: median(all(n, 'generatorShare')),
        'against stock': server.isPooled ? ratioOf(all(n, 'rate'), all(n - 1, 'rate')) : null,
      })
    }
  }
  await Promise.all(servers.map(({ child }) => stop(child)))
  return [
    {
      id: 'http',
      title: 'HTTP on loopback, with 16 connections',
      notes: ['generator: how busy the load generator was. Near 100%, it would be the limit.'],
      columns: {
        response: 'text',
        server: 'text',
        'requests/s': 'count',
        p99: 'ms',
        'CPU/request': 'µs',
        generator: 'percent',
        'against stock': 'ratio',
      },
      rows,
    },
  ]
}

function nameOf({ framework, isPooled }: ServerChoice): string {
  if (framework === 'Fastify') return 'Fastify, schema'
  return isPooled ? `${framework}, pooledJson` : framework
}

async function startServer(choice: ServerChoice): Promise<Server> {
  const child = start(new URL('../http/server.js', import.meta.url), choice)
  return { ...choice, child, port: await nextMessage<number>(child) }
}

function cpuOf({ child }: Server): Promise<number> {
  child.send('cpu')
  return nextMessage<number>(child)
}

async function sample(server: Server, path: string, ms: number): Promise<Sample> {
  const serverBefore = await cpuOf(server)
  const [began, ownBefore] = [performance.now(), process.cpuUsage()]
  const latencies = await load(server.port, path, ms)
  const [elapsed, own] = [performance.now() - began, process.cpuUsage(ownBefore)]
  return {
    rate: (latencies.length * 1000) / elapsed,
    p99: quantile(latencies, 0.99),
    serverMicros: ((await cpuOf(server)) - serverBefore) / latencies.length,
    generatorShare: (own.user + own.system) / 1000 / elapsed,
  }
}
