import { CONTENDERS, NATIVE, OURS } from '../contenders.js'
import { geometricMean, type Ratio } from '../measure/statistics.js'
import type { Payload } from '../payloads/generated.js'
import type { Cell, Table } from '../report/table.js'

interface Memory {
  readonly heap: number
  readonly buffers: number
  readonly collections: number
}

/** All that was measured of one payload. Maps go by a contender's name. */
export interface Outcome {
  readonly payload: Payload
  readonly size: number
  readonly route: string
  readonly inexact: readonly string[]
  readonly micros: ReadonlyMap<string, number>
  readonly speeds: ReadonlyMap<string, Ratio>
  readonly schemaSpeed: Ratio | undefined
  readonly memory: { readonly ours: Memory; readonly native: Memory }
}

export function payloadTables(outcomes: readonly Outcome[]): Table[] {
  return [speedTable(outcomes), rivalsTable(outcomes), schemaTable(outcomes), memoryTable(outcomes)]
}

function meanRow(
  outcomes: readonly Outcome[],
  speedOf: (outcome: Outcome) => Ratio,
): Record<string, Cell> {
  const headline = outcomes.filter(({ payload }) => payload.isHeadline)
  return {
    payload: 'geometric mean',
    speed: geometricMean(headline.map((each) => speedOf(each).ratio)),
  }
}

function speedTable(outcomes: readonly Outcome[]): Table {
  const speedOf = (outcome: Outcome): Ratio => outcome.speeds.get(OURS.name)!
  const rows = outcomes.map((outcome) => ({
    payload: outcome.payload.name,
    size: outcome.size,
    native: outcome.micros.get(NATIVE.name)!,
    ours: outcome.micros.get(OURS.name)!,
    'MB/s': outcome.size / outcome.micros.get(OURS.name)!,
    speed: speedOf(outcome),
    route: outcome.route,
  }))
  return {
    id: 'speed',
    title: `${OURS.meaning} against ${NATIVE.meaning}`,
    notes: ['The mean is over small, medium and large, with and without Dates, and the corpus.'],
    columns: {
      payload: 'text',
      size: 'bytes',
      native: 'µs',
      ours: 'µs',
      'MB/s': 'count',
      speed: 'ratio',
      route: 'text',
    },
    rows: [...rows, meanRow(outcomes, speedOf)],
  }
}

function rivalsTable(outcomes: readonly Outcome[]): Table {
  const rivals = CONTENDERS.filter((contender) => contender !== NATIVE)
  const cellOf = ({ speeds, inexact }: Outcome, name: string): Cell =>
    speeds.get(name)?.ratio ?? (inexact.includes(name) ? 'differs' : null)
  return {
    id: 'rivals',
    title: `All contenders against ${NATIVE.meaning}`,
    notes: [
      ...rivals.map(({ name, meaning }) => `${name}: ${meaning}`),
      '–: the payload has no schema. differs: other bytes, so not timed.',
    ],
    columns: { payload: 'text', ...Object.fromEntries(rivals.map(({ name }) => [name, 'ratio'])) },
    rows: outcomes.map((outcome) => ({
      payload: outcome.payload.name,
      ...Object.fromEntries(rivals.map(({ name }) => [name, cellOf(outcome, name)])),
    })),
  }
}

function schemaTable(all: readonly Outcome[]): Table {
  const outcomes = all.filter(({ schemaSpeed }) => schemaSpeed !== undefined)
  const rows = outcomes.map(({ payload, micros, schemaSpeed }) => ({
    payload: payload.name,
    fjs: micros.get('fjs')!,
    ours: micros.get('schema')!,
    speed: schemaSpeed!,
  }))
  return {
    id: 'schema',
    title: 'compileSchema against Buffer.from(fastJsonStringify(v))',
    notes: [],
    columns: { payload: 'text', fjs: 'µs', ours: 'µs', speed: 'ratio' },
    rows: [...rows, meanRow(outcomes, ({ schemaSpeed }) => schemaSpeed!)],
  }
}

function memoryTable(outcomes: readonly Outcome[]): Table {
  return {
    id: 'allocation',
    title: 'Bytes allocated for each operation, and collections for each GB written',
    notes: ['share: our heap and buffers together, as a part of the native ones.'],
    columns: {
      payload: 'text',
      'native heap': 'bytes',
      'native buffers': 'bytes',
      'our heap': 'bytes',
      'our buffers': 'bytes',
      share: 'percent',
      'native GCs': 'count',
      'our GCs': 'count',
    },
    rows: outcomes.map(({ payload, memory: { ours, native } }) => ({
      payload: payload.name,
      'native heap': native.heap,
      'native buffers': native.buffers,
      'our heap': ours.heap,
      'our buffers': ours.buffers,
      share: (ours.heap + ours.buffers) / (native.heap + native.buffers),
      'native GCs': native.collections,
      'our GCs': ours.collections,
    })),
  }
}
