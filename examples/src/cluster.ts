// Two workers serve /status on PORT. The primary serves their summed /metrics on METRICS_PORT.

import cluster, { type Worker } from 'node:cluster'
import { once } from 'node:events'
import express from 'express'
import { defaultPool, mergeStats, type PoolStats } from 'pooled-json'
import { pooledJson } from 'pooled-json/express'
import { compileSchema } from 'pooled-json/schema'
import { listen } from './listen.js'
import { toRegistry } from './prometheus.js'

const WORKERS = 2
const ANSWER_MS = 2000

async function statsOf(worker: Worker): Promise<PoolStats> {
  worker.send('stats')
  const [stats] = await once(worker, 'message', { signal: AbortSignal.timeout(ANSWER_MS) })
  return stats
}

if (cluster.isPrimary) {
  const workers = Array.from({ length: WORKERS }, () => cluster.fork())
  await Promise.all(workers.map((worker) => once(worker, 'listening')))
  const app = express().get('/metrics', async (_request, response) => {
    const snapshots = await Promise.all(
      workers.filter((worker) => worker.isConnected()).map(statsOf),
    )
    const registry = toRegistry(mergeStats(snapshots))
    response.type(registry.contentType).send(await registry.metrics())
  })
  listen(app, process.env.METRICS_PORT ?? '9464')
} else {
  process.on('message', () => process.send!(defaultPool.stats()))
  const marshaller = compileSchema({ properties: { worker: { type: 'integer' } } })
  const app = express().use(pooledJson({ marshaller }))
  listen(app.get('/status', (_request, response) => response.json({ worker: cluster.worker!.id })))
}
