import { type Loan, STRATEGIES, type Strategy } from '../memory/rivals.js'
import { progress, type SuiteOptions } from '../options.js'
import { Random, times } from '../payloads/random.js'
import type { Table } from '../report/table.js'

const SMALL = 2000
const HUGE = 2 ** 20

/** In each step, a number of borrowers hold a buffer at the same time, and then give it back. */
interface Scenario {
  readonly id: string
  readonly title: string
  readonly concurrent: number
  isHuge(step: number, index: number): boolean
}

const SCENARIOS: readonly Scenario[] = [
  {
    id: 'burst',
    title: 'Simulated: 200 buffers on loan at once, and a burst of 1 MiB payloads',
    concurrent: 200,
    isHuge: (step: number): boolean => step === 10 || step === 11,
  },
  {
    id: 'trickle',
    title: 'Simulated: 1,000 buffers on loan at once, 4 of them for 1 MiB',
    concurrent: 1000,
    isHuge: (_step: number, index: number): boolean => index % 250 === 0,
  },
  {
    id: 'steady',
    title: 'Simulated: 8 buffers on loan at once, each for 1 MiB',
    concurrent: 8,
    isHuge: (): boolean => true,
  },
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  return SCENARIOS.map((scenario): Table => {
    progress(scenario.id)
    const outcomes = [...STRATEGIES].map(([pool, make]) => ({
      pool,
      ...play(scenario, make(), isSmoke ? 3 : 100),
    }))
    return {
      id: `poisoning-${scenario.id}`,
      title: scenario.title,
      notes: [
        'This models code that holds pooled buffers across waits. A server of whole bodies does not.',
      ],
      columns: {
        pool: 'text',
        'held at the peak': 'bytes',
        'held at the end': 'bytes',
        reuse: 'percent',
      },
      rows: outcomes.map(({ pool, held, reuse }) => ({
        pool,
        'held at the peak': Math.max(...held),
        'held at the end': held.at(-1)!,
        reuse,
      })),
      series: Object.fromEntries(outcomes.map(({ pool, held }) => [pool, held])),
    }
  })
}

/** Returns the bytes that the pool holds after each step, and the share of loans that it served. */
function play(
  scenario: Scenario,
  strategy: Strategy,
  steps: number,
): { held: number[]; reuse: number } {
  const random = new Random(1)
  let reused = 0
  const held = times(steps, (step) => {
    const sizeOf = (index: number): number => (scenario.isHuge(step, index) ? HUGE : SMALL)
    const loans: Loan[] = times(scenario.concurrent, (index) => strategy.borrow(sizeOf(index)))
    reused += loans.filter((loan) => loan.isReused).length
    // Loans end in any order, so each buffer meets other sizes in the next step.
    for (const loan of random.shuffled(loans)) loan.giveBack()
    return strategy.idleBytes()
  })
  return { held, reuse: reused / (steps * scenario.concurrent) }
}
