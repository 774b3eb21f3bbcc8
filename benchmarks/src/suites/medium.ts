// The medium payloads, of which the concurrent suite and each of its worker threads have a copy.

import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { allocationOf } from '../measure/allocation.js'
import { meanSize, Workload } from '../measure/workload.js'
import { rowsPayload } from '../payloads/generated.js'

/** A job for a crew of tasks or threads. */
export interface Shift {
  readonly isOurs: boolean
  readonly hasDates: boolean
  /** How long to work. Without it, the job is to count the bytes that one call allocates. */
  readonly ms?: number
  readonly isWarmUp?: boolean
}

/** Without Dates, and with them. */
export const PAYLOADS: readonly (readonly unknown[])[] = [false, true].map(
  (hasDates) => rowsPayload('medium', 100, hasDates).values,
)
const SIZES = PAYLOADS.map(meanSize)

export function workloadOf({ isOurs, hasDates }: Shift): Workload {
  const kind = Number(hasDates)
  return new Workload(isOurs ? marshalWithBuffer : nativeBytes, PAYLOADS[kind]!, SIZES[kind]!)
}

export function bytesAllocatedIn(shift: Shift): number {
  const { heap, buffers } = allocationOf(workloadOf(shift))
  return heap + buffers
}
