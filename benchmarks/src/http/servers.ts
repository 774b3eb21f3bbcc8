import type { ChildProcess } from 'node:child_process'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { callOrder } from '../payloads/mix.js'
import { nextMessage, start, stop } from '../processes.js'
import type { Cell, Table } from '../report/table.js'
import { checkAnswers, type Expected } from './check.js'
import { load, type Requests } from './load.js'
import { ADDITIONS, apiOf, bodyOf, pathOf, type ServerChoice, type Usage } from './routes.js'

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
  readonly serverMicros: number
  readonly mainMicros: number
  readonly rss: number
  readonly fullCollections: number
  readonly generatorShare: number
}

export const NOTES: readonly string[] = [
  'speed: by the CPU time of a request. memory: the most that was resident. Both are against the first row of that framework.',
  'Each ratio is of one process, and moves by 10 to 20% between runs.',
  'sent: the bytes of a response, with its headers. --json adds requests a second, full collections, and how busy the load generator was.',
]

/** Each framework as it is and with `pooledJson`, and Fastify. */
export function choicesFor(api: ServerChoice['api']): ServerChoice[] {
  const pairs = (['Express', 'Koa'] as const).flatMap((framework) =>
    (['none', 'pooledJson'] as const).map((addition) => ({ api, framework, addition })),
  )
  return [...pairs, { api, framework: 'Fastify', addition: 'none' }]
}

const FIGURES: Table['columns'] = {
  'requests/s': 'count',
  'CPU/request': 'µs',
  'main thread': 'µs',
  resident: 'bytes',
  'full collections': 'count',
  sent: 'bytes',
  generator: 'percent',
  speed: 'ratio',
  memory: 'ratio',
}
const details = ['requests/s', 'full collections', 'generator']

type Layout = Pick<Table, 'columns' | 'details'>

export const LAYOUT: Layout = { columns: { data: 'text', server: 'text', ...FIGURES }, details }
/** A browser's row compares two algorithms, so it names both. */
export const COMPRESSED_LAYOUT: Layout = {
  columns: { data: 'text', client: 'text', server: 'text', encoding: 'text', ...FIGURES },
  details,
}

/** Runs `work` on new servers, checks what each answers to that client, and stops them. Gives their encodings. */
export async function withServers(
  choices: readonly ServerChoice[],
  work: (servers: readonly Server[]) => Promise<unknown>,
  client?: Client,
): Promise<string[]> {
  const servers = await Promise.all(
    choices.map(async (choice) => {
      const child = start(new URL('server.js', import.meta.url), choice)
      return { ...choice, child, port: await nextMessage<number>(child) }
    }),
  )
  await work(servers)
  const { api } = choices[0]!
  const expected = apiOf(api).routes.map(
    ({ values }, n): Expected => [pathOf(api, n), values.map((value) => bodyOf(api, value))],
  )
  const encodings = await Promise.all(
    servers.map((server) =>
      checkAnswers(server.port, expected, client?.encodings).catch((error: Error) => {
        throw new Error(`${nameOf(server)}: ${error.message}`)
      }),
    ),
  )
  await Promise.all(servers.map(({ child }) => stop(child)))
  return encodings
}

/** Times the servers on a whole API, from their first request on. */
export async function raceOnMix(
  choices: readonly ServerChoice[],
  plan: Plan,
  client?: Client,
): Promise<Table['rows']> {
  const { api } = choices[0]!
  const paths = callOrder(apiOf(api).routes.length, plan.rounds * plan.perRound).map((route) =>
    pathOf(api, route),
  )
  let rows: Table['rows'] = []
  async function work(servers: readonly Server[]): Promise<void> {
    rows = await race(api, servers, { paths, encodings: client?.encodings }, plan, true)
  }
  const used = await withServers(choices, work, client)
  if (client === undefined) return rows
  return rows.map((row, n) => {
    const rival = rivalOf(choices, n)
    return {
      ...row,
      client: client.name,
      encoding: rival === n ? used[n]! : `${used[n]}, against ${used[rival]}`,
    }
  })
}

function rivalOf(servers: readonly ServerChoice[], n: number): number {
  return servers.findIndex(({ framework }) => framework === servers[n]!.framework)
}

/** With `isTotal`, each figure is over all rounds together, so that the slow first ones count. */
export async function race(
  data: string,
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
    const stock = rivalOf(servers, n)
    return {
      data,
      server: nameOf(server),
      'requests/s': 1000 * median(per(n, 'requests', 'ms')),
      'CPU/request': median(cpu(n)),
      'main thread': median(per(n, 'mainMicros', 'requests')),
      resident: resident(n),
      'full collections': sum(n, 'fullCollections'),
      sent: sum(n, 'bytes') / sum(n, 'requests'),
      generator: median(all(n, 'generatorShare')),
      speed: stock === n ? null : ratioOf(cpu(stock), cpu(n)).ratio,
      memory: stock === n ? null : resident(n) / resident(stock),
    }
  })
}

function nameOf({ framework, addition }: ServerChoice): string {
  if (addition !== 'none') return `${framework}, ${ADDITIONS[addition]}`
  return framework === 'Fastify' ? 'Fastify, schema' : framework
}

function usageOf({ child }: Server): Promise<Usage> {
  child.send('usage')
  return nextMessage<Usage>(child)
}

async function sample(server: Server, requests: Requests): Promise<Sample> {
  const before = await usageOf(server)
  const [began, ownBefore] = [performance.now(), process.cpuUsage()]
  const { bytes } = await load(server.port, requests)
  const [ms, own] = [performance.now() - began, process.cpuUsage(ownBefore)]
  const after = await usageOf(server)
  return {
    requests: requests.paths.length,
    ms,
    bytes,
    serverMicros: after.micros - before.micros,
    mainMicros: after.mainMicros - before.mainMicros,
    rss: after.rss,
    fullCollections: after.fullCollections - before.fullCollections,
    generatorShare: (own.user + own.system) / 1000 / ms,
  }
}
