import type { Writer } from '../write/guide.js'
import { arraySource, mapSource } from './collection.js'
import type { ContainerPlan, Slot } from './plan.js'
import { recordSource } from './record.js'
import { instantiate } from './source.js'

export function compileWriter(plan: ContainerPlan): Writer {
  if (plan.kind === 'record') return instantiate(recordSource(plan))
  return instantiate(plan.kind === 'array' ? arraySource(plan) : mapSource(plan))
}

/** A slot that gets its writer when a value first reaches it. */
export function lazySlot(makeWriter: () => Writer): Slot {
  const slot: Slot = {
    write: (out, container, pos, depth): number => {
      slot.write = makeWriter()
      return slot.write(out, container, pos, depth)
    },
  }
  return slot
}
