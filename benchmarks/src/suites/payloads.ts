import { defaultPool, marshalWithBuffer } from '@pooled-json/core'
import {
  CONTENDERS,
  COPY,
  type Contender,
  FAST_JSON,
  isExact,
  NATIVE,
  OURS,
  OURS_WITH_SCHEMA,
} from '../contenders.js'
import { allocationOf, collectionsOf } from '../measure/allocation.js'
import { interleave, median, type Ratio, ratioOf } from '../measure/statistics.js'
import { meanSize, settleStrategy, Workload } from '../measure/workload.js'
import { progress, type SuiteOptions } from '../options.js'
import { readCorpus } from '../payloads/corpus.js'
import { generatedPayloads, type Payload } from '../payloads/generated.js'
import type { Table } from '../report/table.js'
import { type Outcome, payloadTables } from './payload-tables.js'

const FULL = { warmUpMs: 150, rounds: 11, sliceMs: 15, collectionBytes: 50e6 }
const SMOKE = { warmUpMs: 1, rounds: 1, sliceMs: 1, collectionBytes: 1 }
const SMOKE_SHARE = 0.02
/** Only a rival may give other bytes. It is then left out. */
const MAY_DIFFER = new Set(['json-pack', FAST_JSON.name])

interface Entrants {
  readonly payload: Payload
  readonly workloads: Map<Contender, Workload>
  readonly inexact: string[]
}

export async function run({ corpus, isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? SMOKE : FULL
  const payloads = [
    ...generatedPayloads(isSmoke ? SMOKE_SHARE : 1),
    ...(corpus === undefined ? [] : readCorpus(corpus)),
  ]
  // All payloads run before any is timed, since a server's type feedback is mixed too.
  const all = payloads.map((payload) => {
    progress(`checking and warming: ${payload.name}`)
    const entrants = enter(payload)
    for (const [contender, workload] of entrants.workloads) {
      workload.time(contender === COPY ? 1 : plan.warmUpMs)
    }
    return entrants
  })
  const outcomes: Outcome[] = []
  for (const entrants of all) {
    progress(`timing: ${entrants.payload.name}`)
    if (!isSmoke) outlastNewShapes()
    if (!isSmoke && entrants.payload.schema) settleStrategy(entrants.workloads.get(OURS)!)
    outcomes.push(await race(entrants, plan))
  }
  return payloadTables(outcomes)
}

/** New shapes send the next 256 MiB to `JSON.stringify`. That must not fall on another payload. */
function outlastNewShapes(): void {
  const mebibyte = ['x'.repeat(2 ** 20)]
  for (let n = 0; n <= 256; n++) marshalWithBuffer(mebibyte)
}

function enter(payload: Payload): Entrants {
  const size = meanSize(payload.values)
  const entrants: Entrants = { payload, workloads: new Map(), inexact: [] }
  for (const contender of CONTENDERS) {
    const serialize = contender.prepare(payload)
    if (serialize === undefined) continue
    if (isExact(serialize, payload.values)) {
      entrants.workloads.set(contender, new Workload(serialize, payload.values, size))
    } else if (MAY_DIFFER.has(contender.name)) entrants.inexact.push(contender.name)
    else throw new Error(`${contender.name} gives wrong bytes for ${payload.name}`)
  }
  return entrants
}

async function race(
  { payload, workloads, inexact }: Entrants,
  plan: typeof FULL,
): Promise<Outcome> {
  const [ours, native] = [workloads.get(OURS)!, workloads.get(NATIVE)!]
  const timeAll = (some: readonly Contender[], ms: number): Promise<number[][]> => {
    globalThis.gc!()
    return interleave(some, plan.rounds, (contender) => workloads.get(contender)!.time(ms))
  }
  // Copying allocates so fast that it would start full collections in the others' time.
  const racers = [...workloads.keys()].filter((contender) => contender !== COPY)
  const contenders = [...racers, COPY]
  const routesBefore = defaultPool.stats().routes
  const samples = [...(await timeAll(racers, plan.sliceMs)), ...(await timeAll([COPY], 1))]
  const route = busiestRouteSince(routesBefore)
  const timesOf = (contender: Contender): number[] => samples[contenders.indexOf(contender)]!
  const speedOf = (contender: Contender, against: Contender): Ratio =>
    ratioOf(timesOf(against), timesOf(contender))
  if (!isExact(OURS.prepare(payload)!, payload.values)) {
    throw new Error(`Once warm, ours gives wrong bytes for ${payload.name}`)
  }
  const memoryOf = (work: Workload): Outcome['memory']['ours'] => ({
    ...allocationOf(work),
    collections: collectionsOf(work, plan.collectionBytes),
  })
  return {
    payload,
    size: ours.size,
    inexact,
    route,
    micros: new Map(contenders.map((each) => [each.name, median(timesOf(each))])),
    speeds: new Map(contenders.map((each) => [each.name, speedOf(each, NATIVE)])),
    schemaSpeed: workloads.has(FAST_JSON) ? speedOf(OURS_WITH_SCHEMA, FAST_JSON) : undefined,
    memory: { ours: memoryOf(ours), native: memoryOf(native) },
  }
}

function busiestRouteSince(before: Readonly<Record<string, number>>): string {
  const served = Object.entries(defaultPool.stats().routes).map(([route, count]) => ({
    route,
    count: count - before[route]!,
  }))
  return served.sort((a, b) => b.count - a.count)[0]!.route
}
