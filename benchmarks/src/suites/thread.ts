// A worker thread for the concurrent suite, with its own copy of pooled-json and of the payloads.

import { parentPort } from 'node:worker_threads'
import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { meanSize, Workload } from '../measure/workload.js'
import { rowsPayload } from '../payloads/generated.js'

export interface Shift {
  readonly isOurs: boolean
  readonly hasDates: boolean
  readonly ms: number
}

const payloads = [false, true].map((hasDates) => rowsPayload('medium', 100, hasDates).values)
const sizes = payloads.map(meanSize)

parentPort!.on('message', ({ isOurs, hasDates, ms }: Shift) => {
  const kind = Number(hasDates)
  const workload = new Workload(
    isOurs ? marshalWithBuffer : nativeBytes,
    payloads[kind]!,
    sizes[kind]!,
  )
  parentPort!.postMessage(1e6 / workload.time(ms))
})
