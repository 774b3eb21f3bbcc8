import { codedError } from '../check/errors.js'

/** The reason why a pool dropped a buffer. */
export type DropReason = 'oversize' | 'underused' | 'full' | 'idle'

/** Counts results by the strategy that serialized them. It has nothing to do with HTTP routes. */
export type Routes = {
  /** Results of the walker, pooled-json's own serializer. These are the results that were sped up. */
  generic: number
  /** Results of `JSON.stringify`, or of fast-json-stringify under the schema option `coerce`. */
  native: number
  /** @deprecated Always 0, since no code is generated. */
  compiled: number
}

/** Breaks `routes.native` down by the reason why the walker was not used. */
export type PassedOver = {
  /** The thread had not yet serialized its first 16 MiB, or the keys of its objects were not repeating. */
  unrepeated: number
  /**
   * `JSON.stringify` was the faster strategy. It is for values without a `toJSON` from Node 25 on, for tiny ones from
   * Node 22 on, and for all values when WebAssembly is unavailable.
   */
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

/**
 * The counters of `compression()` and the option `compress`. `bytesIn` and `bytesOut` include streamed bodies, and
 * the others count only bodies that were compressed whole.
 */
export type CompressionStats = {
  /** Bodies that reused a pooled compressor, or that pooled-json's own gzip encoder compressed. */
  hits: number
  /** Bodies for which a new compressor was created. */
  misses: number
  /** Compressors that were dropped. */
  drops: number
  /** Compressors at work now. */
  inUse: number
  /** Compressors waiting in the pool now. */
  idle: number
  /** Bodies that are queued for a compressor now. */
  waiting: number
  /** The bytes of all bodies before compressing. */
  bytesIn: number
  /** The bytes of all bodies after compressing. */
  bytesOut: number
}

/** Bucket `n` counts the sizes in `[boundaries[n], boundaries[n + 1])`. */
export interface SizeHistogram {
  /** This has one more item than `counts`. The last is `Number.MAX_SAFE_INTEGER`, as JSON has no Infinity. */
  boundaries: number[]
  counts: number[]
  /** The bytes of all results together. */
  sum: number
}

/** A snapshot of a pool: plain data that survives `postMessage` and JSON. */
export interface PoolStats {
  /** Acquisitions that reused a buffer. */
  hits: number
  /** Acquisitions that allocated a new buffer. */
  misses: number
  drops: Record<DropReason, number>
  /** @deprecated Always 0, since no socket is given a pooled buffer. */
  unsent: number
  /** Buffers that are acquired and not yet released. */
  inUse: number
  /** Buffers waiting in the pool now. */
  idle: number
  /** The capacity of the idle buffers together. */
  bytesHeld: number
  /** The sizes of results. */
  sizes: SizeHistogram
  routes: Routes
  passedOver: PassedOver
  /** Responses that an adapter did not speed up, by reason. */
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

/** Older versions of pooled-json lack these fields, and their snapshots may be merged in during a rolling deploy. */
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
