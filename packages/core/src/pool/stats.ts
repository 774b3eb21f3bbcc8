import { codedError } from '../check/errors.js'

/** Why a buffer was let go. */
export type DropReason = 'oversize' | 'underused' | 'full' | 'idle'

/** Results by what wrote them. */
export type Routes = {
  /** The walker. These are the results that were sped up. */
  generic: number
  /** `JSON.stringify`, or fast-json-stringify under `coerce`. */
  native: number
  /** @deprecated Always 0, since no code is generated. */
  compiled: number
}

/** The native results again, by why the walker did not write them. */
export type PassedOver = {
  /** The thread was still a short script. */
  unrepeated: number
  /** `JSON.stringify` is faster: on plain data from Node 25 on or if it is tiny, and without WebAssembly. */
  slower: number
  /** `replacer`, `space` or `coerce` was set. */
  options: number
  /** @deprecated Always 0. */
  learning: number
  /** @deprecated Always 0. */
  trial: number
  /** @deprecated Always 0. */
  noCodegen: number
}

/** Why an adapter left the serializing of a response to the framework or to other middleware. */
export type SteppedAsideReason = 'wrapper' | 'patchedStringify' | 'unsupported'

/** What `compression()` and the option `compress` have done. All but the bytes concern whole bodies, and not streams. */
export type CompressionStats = {
  /** Bodies that reused a compressor, or that the gzip encoder took. */
  hits: number
  /** Bodies that made a new one. */
  misses: number
  /** Compressors that were let go. */
  drops: number
  /** Compressors at work now. */
  inUse: number
  /** Compressors waiting in the pool now. */
  idle: number
  /** Bodies waiting for their turn now. */
  waiting: number
  /** The bytes of all bodies before compressing. */
  bytesIn: number
  /** The same, after. */
  bytesOut: number
}

/** Bucket `n` counts the sizes in `[boundaries[n], boundaries[n + 1])`. */
export interface SizeHistogram {
  /** One more than `counts`. The last is `Number.MAX_SAFE_INTEGER`, as JSON has no Infinity. */
  boundaries: number[]
  counts: number[]
  /** The bytes of all results together. */
  sum: number
}

/** A snapshot of a pool: plain data that survives `postMessage` and JSON. */
export interface PoolStats {
  /** Acquisitions that reused a buffer. */
  hits: number
  /** Acquisitions that made a new one. */
  misses: number
  drops: Record<DropReason, number>
  /** @deprecated Always 0, since no socket is given a pooled buffer. */
  unsent: number
  /** Buffers on loan now. */
  inUse: number
  /** Buffers waiting in the pool now. */
  idle: number
  /** The capacity of the idle buffers together. */
  bytesHeld: number
  /** The sizes of results. */
  sizes: SizeHistogram
  routes: Routes
  passedOver: PassedOver
  /** Responses that an adapter did not speed up, by why. */
  steppedAside: Record<SteppedAsideReason, number>
  /** Only `defaultPool` counts this, for its whole thread. */
  compression: CompressionStats
}

const FIRST_BOUNDARY_BITS = 6
const LAST_BOUNDARY_BITS = 30
export const BUCKETS: number = LAST_BOUNDARY_BITS - FIRST_BOUNDARY_BITS + 2

/** The boundaries are powers of two, so a count of leading zeros finds the bucket. */
export function bucketOf(size: number): number {
  if (size >= 2 ** LAST_BOUNDARY_BITS) return BUCKETS - 1
  return 32 - Math.clz32(size >>> FIRST_BOUNDARY_BITS)
}

export function emptyStats(): PoolStats {
  const powers = Array.from({ length: BUCKETS - 1 }, (_, n) => 2 ** (FIRST_BOUNDARY_BITS + n))
  return {
    hits: 0,
    misses: 0,
    drops: { oversize: 0, underused: 0, full: 0, idle: 0 },
    unsent: 0,
    inUse: 0,
    idle: 0,
    bytesHeld: 0,
    sizes: {
      boundaries: [0, ...powers, Number.MAX_SAFE_INTEGER],
      counts: new Array<number>(BUCKETS).fill(0),
      sum: 0,
    },
    routes: { compiled: 0, generic: 0, native: 0 },
    passedOver: { unrepeated: 0, learning: 0, slower: 0, trial: 0, options: 0, noCodegen: 0 },
    steppedAside: { wrapper: 0, patchedStringify: 0, unsupported: 0 },
    compression: {
      hits: 0,
      misses: 0,
      drops: 0,
      inUse: 0,
      idle: 0,
      waiting: 0,
      bytesIn: 0,
      bytesOut: 0,
    },
  }
}

/** Older versions lack these fields, and may run beside this one while an app is being deployed. */
const OPTIONAL_FIELDS = ['unsent', 'steppedAside', 'compression'] as const
type OptionalField = (typeof OPTIONAL_FIELDS)[number]
type Snapshot = Omit<PoolStats, OptionalField> & Partial<Pick<PoolStats, OptionalField>>

/**
 * Adds up the snapshots of several threads or processes.
 *
 * @example
 * const total = mergeStats([defaultPool.stats(), statsFromWorker])
 */
export function mergeStats(list: Iterable<Snapshot>): PoolStats {
  if (typeof list?.[Symbol.iterator] !== 'function') throwInvalid('the argument must be a list')
  const total = emptyStats()
  for (const [index, stats] of [...list].entries()) addInto(total, stats, `list[${index}]`)
  return total
}

function addInto(total: object, part: unknown, name: string): void {
  if (typeof part !== 'object' || part === null) throwInvalid(`${name} must be an object`)
  for (const [key, sum] of Object.entries(total)) {
    const addend: unknown = Reflect.get(part, key)
    if (addend === undefined && OPTIONAL_FIELDS.includes(key as OptionalField)) continue
    if (key === 'boundaries') {
      if (String(addend) !== String(sum)) throwInvalid(`${name} has other boundaries`)
    } else if (typeof sum === 'object') addInto(sum, addend, `${name}.${key}`)
    else if (Number.isFinite(addend)) Reflect.set(total, key, sum + (addend as number))
    else throwInvalid(`${name}.${key} must be a number`)
  }
}

function throwInvalid(problem: string): never {
  throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', `mergeStats: ${problem}`)
}
