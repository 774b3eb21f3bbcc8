import { Kind } from './kind.js'
import { Sightings } from './sightings.js'
import { Sketch } from './sketch.js'

const MAX_KINDS = 256
/** Of all sketches together: under 12 MiB. */
const MAX_PLACES = 5000
/** A kind that was unused for this many calls gives its places to one that needs them. */
const IDLE_CALLS = 16

/** The kinds of payload that are learned. When it is full, those in use replace idle ones. */
export class Kinds {
  readonly sightings: Sightings = new Sightings()
  /** Counts calls, which is the only clock here. */
  now = 0
  readonly #byHash = new Map<number, Kind>()
  #places = 0
  #crowdedAt = -1

  get(hash: number): Kind | undefined {
    const kind = this.#byHash.get(hash)
    if (kind !== undefined) kind.usedAt = this.now
    return kind
  }

  /** Counts a sighting of an unknown kind, and starts to learn it if it repeats enough. */
  admit(hash: number): Kind | undefined {
    const since = this.sightings.count(hash, this.now)
    if (since === undefined) return undefined
    if (this.#byHash.size === MAX_KINDS && !this.#evictUnusedSince(since)) return undefined
    const kind: Kind = new Kind(
      new Sketch((places) => this.#byHash.get(hash) === kind && this.#take(places, kind)),
    )
    kind.usedAt = this.now
    this.#byHash.set(hash, kind)
    return kind
  }

  #take(places: number, taker: Kind): boolean {
    taker.usedAt = this.now
    while (this.#places + places > MAX_PLACES) {
      // One search that finds nothing is enough for a call.
      if (this.#crowdedAt === this.now || !this.#evictUnusedSince(this.now - IDLE_CALLS)) {
        this.#crowdedAt = this.now
        return false
      }
    }
    this.#places += places
    return true
  }

  #evictUnusedSince(since: number): boolean {
    let oldest: number | undefined
    let usedAt = since
    for (const [hash, kind] of this.#byHash) {
      if (kind.usedAt < usedAt) [oldest, usedAt] = [hash, kind.usedAt]
    }
    if (oldest === undefined) return false
    this.#places -= this.#byHash.get(oldest)!.sketch.places
    return this.#byHash.delete(oldest)
  }
}
