import { Random } from '../payloads/random.js'

export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b)
  return sorted[Math.round((sorted.length - 1) * share)] ?? Number.NaN
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5)
}

export function geometricMean(samples: readonly number[]): number {
  return Math.exp(samples.reduce((sum, sample) => sum + Math.log(sample), 0) / samples.length)
}

/** A ratio over several rounds: its median, and its lower and upper quartile. */
export interface Ratio {
  readonly ratio: number
  readonly low: number
  readonly high: number
}

/** Divides round by round, so that a slow moment of the machine hits both sides. */
export function ratioOf(above: readonly number[], below: readonly number[]): Ratio {
  const ratios = above.map((sample, round) => sample / below[round]!)
  return { ratio: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) }
}

/**
 * Samples each contender once a round, and returns each one's samples. The order is shuffled, since
 * in a fixed one a contender would always pay for the memory that the same other one left behind.
 */
export async function interleave<Contender, Sample>(
  contenders: readonly Contender[],
  rounds: number,
  sample: (contender: Contender, round: number) => Promise<Sample> | Sample,
): Promise<Sample[][]> {
  const samples = contenders.map((): Sample[] => [])
  const random = new Random(1)
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of random.shuffled([...contenders.entries()])) {
      samples[index]!.push(await sample(contender, round))
    }
  }
  return samples
}
