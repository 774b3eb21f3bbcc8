import { Random, times } from './random.js'

const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  status: ['open', 'closed', 'pending'],
  priority: ['low', 'normal', 'high'],
  region: ['north', 'south', 'east', 'west'],
  isPaid: [true, false],
}

/** Pages of rows in which every value is one of a few. A long search for repeats pays most on these. */
export function enumRows(): unknown[] {
  const random = new Random(13)
  const row = (): unknown =>
    Object.fromEntries(Object.entries(CHOICES).map(([key, values]) => [key, random.pick(values)]))
  return times(20, () => times(500, row))
}
