import { Random, times } from './random.js'
import { ASCII_WORDS, makeRows, NON_ASCII_WORDS, ROW_SCHEMA, ROWS_SCHEMA } from './rows.js'

export interface Payload {
  readonly name: string
  /** Different values of one kind and size. Each operation takes the next. */
  readonly values: readonly unknown[]
  readonly schema?: object
  /** Whether it counts towards the geometric mean. */
  readonly isHeadline: boolean
}

/** Enough rows in rotation that the engine's cache of number texts cannot hold them. */
const ROWS_IN_ROTATION = 10_000
const FEWEST_VALUES = 3
/** So many that no key set comes twice while a thread remembers it. */
const KEY_SETS = 20_000

export function rowsPayload(
  name: string,
  count: number,
  hasDates: boolean,
  words?: readonly string[],
): Payload {
  const random = new Random(count)
  const valueCount = Math.max(ROWS_IN_ROTATION / count, FEWEST_VALUES)
  return {
    name,
    values: times(valueCount, () => makeRows(random, count, hasDates, words)),
    schema: count === 1 ? ROW_SCHEMA : ROWS_SCHEMA,
    isHeadline: words === undefined,
  }
}

function newShapes(): Payload {
  const random = new Random(3)
  const key = (): string =>
    times(4 + random.below(6), () => String.fromCharCode(97 + random.below(26))).join('')
  const member = (n: number): [string, unknown] => [
    key(),
    n % 2 ? random.pick(ASCII_WORDS) : random.below(1e5),
  ]
  const values = times(KEY_SETS, () => Object.fromEntries(times(9, member)))
  return { name: 'new shapes', values, isHeadline: false }
}

/** @param share How much of the large payload, and of each one's values, to keep. */
export function generatedPayloads(share: number): Payload[] {
  const sizes = Object.entries({ small: 1, medium: 100, large: 10_000 * share })
  const all = [
    ...sizes.map(([name, count]) => rowsPayload(name, count, false)),
    ...sizes.map(([name, count]) => rowsPayload(`${name}, Dates`, count, true)),
    rowsPayload('non-ASCII', 100, false, NON_ASCII_WORDS),
    newShapes(),
  ]
  return all.map((each) => ({
    ...each,
    values: each.values.slice(0, Math.ceil(each.values.length * share)),
  }))
}
