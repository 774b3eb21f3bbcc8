import { Random, times } from './random.js'
import {
  ASCII_WORDS,
  makeRow,
  makeRows,
  NON_ASCII_WORDS,
  ROW_SCHEMA,
  ROWS_SCHEMA,
  type Row,
} from './rows.js'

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
/** Far more than the key lists that a thread remembers having seen. */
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

/** Keeps its columns out of sight and copies them in `toJSON`, as ORM entities do. */
class Entity {
  readonly changed = new Set<string>()

  constructor(private readonly columns: Row) {}

  toJSON(): Row {
    return { ...this.columns }
  }
}

function entities(): Payload {
  const random = new Random(2)
  const values = times(100, () => times(100, () => new Entity(makeRow(random, true))))
  return { name: 'entities', values, schema: ROWS_SCHEMA, isHeadline: false }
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

export function generatedPayloads(): Payload[] {
  const sizes = Object.entries({ small: 1, medium: 100, large: 10_000 })
  return [
    ...sizes.map(([name, count]) => rowsPayload(name, count, false)),
    ...sizes.map(([name, count]) => rowsPayload(`${name}, Dates`, count, true)),
    rowsPayload('non-ASCII', 100, false, NON_ASCII_WORDS),
    entities(),
    newShapes(),
  ]
}
