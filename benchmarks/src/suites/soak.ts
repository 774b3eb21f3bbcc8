import { setTimeout as sleep } from 'node:timers/promises'
import { defaultPool } from '@pooled-json/core'
import { progress, type SuiteOptions } from '../options.js'
import { Random, times } from '../payloads/random.js'
import type { Table } from '../report/table.js'
import { type Manner, visit } from '../soak/clients.js'
import { SoakServers } from '../soak/servers.js'

const CLIENTS = 24
const MANNERS: readonly Manner[] = ['prompt', 'slow', 'aborting', 'pipelining']
const SETTLING_MS = 5000

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  progress('slow, aborting and pipelining clients')
  const random = new Random(1)
  const servers = new SoakServers()
  const all = await servers.start()
  // A pipelining client finds each body by its length, which a streamed one does not tell. Over TLS,
  // Node's own parser gives up on so many requests at once.
  const whole = all.filter(({ streams, isSecure }) => !streams && !isSecure)
  const counts = { prompt: 0, slow: 0, aborting: 0, pipelining: 0 }
  const end = performance.now() + (isSmoke ? 1000 : 15_000)
  const client = async (n: number): Promise<void> => {
    const manner = MANNERS[n % MANNERS.length]!
    do {
      await visit(random.pick(manner === 'pipelining' ? whole : all), manner, random)
      counts[manner]++
    } while (performance.now() < end)
  }
  await Promise.all(times(CLIENTS, client))
  for (let waited = 0; defaultPool.stats().inUse > 0; waited += 10) {
    if (waited > SETTLING_MS) throw new Error('A buffer is missing from the pool')
    await sleep(10)
  }
  servers.stop()
  if (servers.chunksChanged > 0) throw new Error('Bytes that a wrapper had kept were written again')
  const { inUse, bytesHeld } = defaultPool.stats()
  const figures = { ...counts, 'chunks kept': servers.chunksKept, 'buffers missing': inUse }
  return [
    {
      id: 'soak',
      title:
        'A soak of Express and Koa, whole and streamed, with and without TLS: connections by kind',
      notes: ['Every byte that a client read, and every chunk that a wrapper kept, was right.'],
      columns: {
        ...Object.fromEntries(Object.keys(figures).map((name) => [name, 'count'])),
        held: 'bytes',
      },
      rows: [{ ...figures, held: bytesHeld }],
    },
  ]
}
