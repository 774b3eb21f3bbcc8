import type { ChildProcess } from 'node:child_process'
import { nativeBytes } from '../baseline.js'
import { interleave, median, quantile, ratioOf } from '../measure/statistics.js'
import { callOrder } from '../payloads/mix.js'
import { nextMessage, start, stop } from '../processes.js'
import type { Cell, Table } from '../report/table.js'
import { load, type Requests } from './load.js'
import { ADDITIONS, apiOf, type ServerChoice, type Usage } from './routes.js'

// Starts servers, and has them take turns under load.

export interface Server extends ServerChoice {
  readonly child: ChildProcess
  readonly port: number
}

export interface Plan {
  readonly rounds: number
  /** In a round, every server answers the same requests, this many. */
  readonly perRound: number
}

/** A client that takes compressed responses. */
export interface Client {
  readonly name: string
  readonly encodings: string
}

interface Sample {
  readonly requests: number
  readonly ms: number
  readonly bytes: number
  readonly p99: number
  readonly serverMicros: number
  readonly mainMicros: number
  readonly rss: number
  readonly fullCollections: number
  readonly generatorShare: number
}

export const NOTES: readonly string[] = [
  'speed: by the CPU time of a request. memory: the most that was resident. Both are against the stock app.',
  'generator: how busy the load generator was. Near 100%, it would be the limit.',
]

/** Each framework as it is and with `pooledJson`, and Fastify. */
export function choicesFor(
  api: ServerChoice['api'],
  stock: ServerChoice['addition'],
  ...ours: ServerChoice['addition'][]
): ServerChoice[] {
  const pairs = (['Express', 'Koa'] as const).flatMap((framework) =>
    [stock, ...ours].map((addition) => ({ api, framework, addition })),
  )
  return [...pairs, { api, framework: 'Fastify', addition: stock }]
}

export const COLUMNS: Table['columns'] = {
  response: 'text',
  server: 'text',
  'requests/s': 'count',
  p99: 'ms',
  'CPU/request': 'µs',
  'main thread': 'µs',
  resident: 'bytes',
  'full collections': 'count',
  'on the wire': 'bytes',
  generator: 'percent',
  speed: 'ratio',
  memory: 'ratio',
}

/** Runs `work` on new servers, then checks what each answers on each route, and stops them. */
export async function withServers<Result>(
  choices: readonly ServerChoice[],
  work: (servers: readonly Server[]) => Promise<Result>,
): Promise<Result> {
  const servers = await Promise.all(
    choices.map(async (choice) => {
      const child = start(new URL('server.js', import.meta.url), choice)
      return { ...choice, child, port: await nextMessage<number>(child) }
    }),
  )
  const result = await work(servers)
  for (const [index, { values }] of apiOf(choices[0]!.api).routes.entries()) {
    const expected = new Set(values.map((value) => nativeBytes(value).toString()))
    for (const server of servers) {
      const answer = await (await fetch(`http://127.0.0.1:${server.port}/${index}`)).text()
      if (!expected.has(answer)) throw new Error(`${nameOf(server)} gives wrong bytes at /${index}`)
    }
  }
  await Promise.all(servers.map(({ child }) => stop(child)))
  return result
}

/** Times the servers on the whole mix, from their first request on. */
export function raceOnMix(
  choices: readonly ServerChoice[],
  plan: Plan,
  client?: Client,
): Promise<Table['rows']> {
  const { api } = choices[0]!
  const paths = callOrder(apiOf(api).routes.length, plan.rounds * plan.perRound).map(
    (route) => `/${route}`,
  )
  return withServers(choices, (servers) =>
    race(client?.name ?? api, servers, { paths, encodings: client?.encodings }, plan, true),
  )
}

/** With `isTotal`, each figure is over all rounds together, so that the slow first ones count. */
export async function race(
  response: string,
  servers: readonly Server[],
  { paths, encodings }: Requests,
  { rounds, perRound }: Plan,
  isTotal: boolean,
): Promise<Record<string, Cell>[]> {
  const samples = await interleave(servers, rounds, (server, round) =>
    sample(server, { paths: paths.slice(round * perRound, (round + 1) * perRound), encodings }),
  )
  const all = (n: number, figure: keyof Sample): number[] => samples[n]!.map((each) => each[figure])
  const sum = (n: number, figure: keyof Sample): number => all(n, figure).reduce((a, b) => a + b)
  const per = (n: number, top: keyof Sample, bottom: keyof Sample): number[] =>
    isTotal ? [sum(n, top) / sum(n, bottom)] : samples[n]!.map((each) => each[top] / each[bottom])
  const cpu = (n: number): number[] => per(n, 'serverMicros', 'requests')
  const resident = (n: number): number => Math.max(...all(n, 'rss'))
  return servers.map((server, n) => {
    const stock = servers.findIndex(({ framework }) => framework === server.framework)
    return {
      response,
      server: nameOf(server),
      'requests/s': 1000 * median(per(n, 'requests', 'ms')),
      p99: median(all(n, 'p99')),
      'CPU/request': median(cpu(n)),
      'main thread': median(per(n, 'mainMicros', 'requests')),
      resident: resident(n),
      'full collections': sum(n, 'fullCollections'),
      'on the wire': sum(n, 'bytes') / sum(n, 'requests'),
      generator: median(all(n, 'generatorShare')),
      speed: stock === n ? null : ratioOf(cpu(stock), cpu(n)).ratio,
      memory: stock === n ? null : resident(n) / resident(stock),
    }
  })
}

function nameOf({ framework, addition }: ServerChoice): string {
  const stock = framework === 'Fastify' ? 'Fastify, schema' : framework
  return addition === 'none' ? stock : `${stock}, ${ADDITIONS[addition]}`
}

function usageOf({ child }: Server): Promise<Usage> {
  child.send('usage')
  return nextMessage<Usage>(child)
}

async function sample(server: Server, requests: Requests): Promise<Sample> {
  const before = await usageOf(server)
  const [began, ownBefore] = [performance.now(), process.cpuUsage()]
  const { latencies, bytes } = await load(server.port, requests)
  const [ms, own] = [performance.now() - began, process.cpuUsage(ownBefore)]
  const after = await usageOf(server)
  return {
    requests: latencies.length,
    ms,
    bytes,
    p99: quantile(latencies, 0.99),
    serverMicros: after.micros - before.micros,
    mainMicros: after.mainMicros - before.mainMicros,
    rss: after.rss,
    fullCollections: after.fullCollections - before.fullCollections,
    generatorShare: (own.user + own.system) / 1000 / ms,
  }
}
