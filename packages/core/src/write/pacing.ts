import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8'
import { NODE_MAJOR } from './node-version.js'

// A dropped Buffer is freed by a young collection, which only garbage on the heap brings about, and
// the writers make almost none. Once 64 MiB of Buffers pile up, V8 collects the whole heap instead.
// Before Node 24 it ran a young collection by itself at 32 MiB. On later ones, filler brings it about.

const MIB = 2 ** 20
const CHECK_EVERY = 4 * MIB
const PILE = 32 * MIB
/** Filler never comes to more than the strings that `JSON.stringify` would have made. */
const MOST_FILLER = PILE
/** 32 KiB: an ordinary young object, where a larger one would get pages of its own. */
const FILLER_SLOTS = 4096
const BYTES_PER_SLOT = 8

let untilCheck = CHECK_EVERY
let lowestExternal = Number.POSITIVE_INFINITY
/** Holds the latest filler, so that the optimizer cannot leave it out. */
const sink: unknown[] = [undefined]

/** Counts a Buffer that was made for a result. */
export function paceCollections(size: number): void {
  if (NODE_MAJOR < 24) return
  untilCheck -= Math.min(size, CHECK_EVERY)
  if (untilCheck <= 0) checkPile()
}

function checkPile(): void {
  untilCheck = CHECK_EVERY
  const external = getHeapStatistics().external_memory
  lowestExternal = Math.min(lowestExternal, external)
  if (external - lowestExternal < PILE) return
  lowestExternal = Number.POSITIVE_INFINITY
  fillYoungSpace()
}

function fillYoungSpace(): void {
  const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')
  if (young === undefined || young.space_available_size > MOST_FILLER) return
  for (let left = young.space_available_size; left >= 0; left -= FILLER_SLOTS * BYTES_PER_SLOT) {
    sink[0] = new Array(FILLER_SLOTS)
  }
  sink[0] = undefined
}
