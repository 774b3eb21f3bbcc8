const SLOTS = 4096
/** A kind is worth learning after 16 small results, or 16 KiB of them, within 1,024 calls. */
const ENOUGH = 16
const BYTES_PER_SIGHTING = 1024
const WINDOW = 1024

/** Counts fingerprints that are not learned. It holds only hashes, so its size never changes. */
export class Sightings {
  readonly #hashes = new Int32Array(SLOTS)
  readonly #counts = new Float64Array(SLOTS)
  readonly #firstSeen = new Float64Array(SLOTS)
  #latest = 0

  /** Counts a sighting at call number `now`. If that is enough, returns when the first was. */
  count(hash: number, now: number): number | undefined {
    const slot = hash & (SLOTS - 1)
    this.#latest = slot
    if (this.#hashes[slot] !== hash || now - this.#firstSeen[slot]! > WINDOW) {
      this.#hashes[slot] = hash
      this.#counts[slot] = 0
      this.#firstSeen[slot] = now
    }
    if (++this.#counts[slot]! < ENOUGH) return undefined
    this.#hashes[slot] = -1
    return this.#firstSeen[slot]
  }

  /** Adds the size of the result to the latest sighting. */
  weigh(size: number): void {
    this.#counts[this.#latest]! += size / BYTES_PER_SIGHTING
  }
}
