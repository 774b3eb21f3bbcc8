import { nativeBytes } from '../baseline.js'
import { Random } from '../payloads/random.js'
import { makeRows } from '../payloads/rows.js'

const random = new Random(1)

/** Several of each size that is lent, so that one response in another's buffer would show. */
const COUNTS = [1, 10, 10, 100, 100, 100, 240, 240, 240, 300, 3000, 20_000]
/** The bodies before this index fit one pooled buffer. */
export const LENDABLE = 9

export const VALUES: readonly unknown[] = COUNTS.map((count, n) =>
  makeRows(random, count, n % 2 === 0),
)
export const EXPECTED: readonly Buffer[] = VALUES.map(nativeBytes)
