// A worker thread for the concurrent suite, with its own copy of pooled-json and of the payloads.

import { parentPort } from 'node:worker_threads'
import { settleStrategy } from '../measure/workload.js'
import { bytesAllocatedIn, type Shift, workloadOf } from './medium.js'

parentPort!.on('message', (shift: Shift) => {
  const { ms } = shift
  if (shift.isWarmUp) settleStrategy(workloadOf(shift))
  parentPort!.postMessage(
    ms === undefined ? bytesAllocatedIn(shift) : 1e6 / workloadOf(shift).time(ms),
  )
})
