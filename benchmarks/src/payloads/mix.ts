import {
  COUNT,
  listOf,
  narrowType,
  objectOf,
  recordType,
  TAGS,
  type ValueType,
} from './mix-types.js'
import { Random, times } from './random.js'

// The mix stands for a whole API: many routes of wide, nested records that share sub-objects.

const ROUTES = 60
const PAGE = 20
/** A route answers with each of these many values in turn. */
const VALUES_PER_ROUTE = 4

export interface Route {
  readonly values: readonly unknown[]
  /** It refers to `Mix.shared`. A user's file has none. */
  readonly schema?: object
}

export interface Mix {
  readonly routes: readonly Route[]
  /** The schemas of the records that several routes hold, by name. */
  readonly shared: Readonly<Record<string, object>>
}

export function generatedMix(hasDates: boolean): Mix {
  const random = new Random(7)
  const shared: Record<string, object> = {}
  const share = (name: string, { schema, make }: ValueType): ValueType => {
    shared[name] = schema
    return { schema: { $ref: name }, make }
  }
  const person = share('person', recordType(random, 17, []))
  const label = share('label', recordType(random, 6, []))
  const team = share('team', recordType(random, 11, []))
  const rights = share('rights', recordType(random, 3, []))
  const milestone = share('milestone', recordType(random, 14, [person]))
  const project = share('project', recordType(random, 72, [person, rights, label, TAGS]))
  const labels = listOf(label, (source) => source.below(4))
  const parts = [person, person, person, team, rights, milestone, labels, TAGS, project]

  const routes = times(ROUTES, (): Route => {
    const nested = times(random.below(4), () => random.pick(parts))
    const record = recordType(random, 5 + random.below(26), nested)
    const page = listOf(record, () => PAGE)
    const envelope = objectOf(
      new Map([
        ['total', COUNT],
        ['items', page],
      ]),
      new Set(),
    )
    const type = random.pick([record, record, record, record, page, envelope])
    const values = times(VALUES_PER_ROUTE, () => asParsed(type.make(random), hasDates))
    return { values, schema: type.schema }
  })
  return { routes, shared }
}

/** As many routes, of narrow records, which give the walker the most objects for each byte. */
export function narrowMix(): Mix {
  const random = new Random(8)
  const routes = times(ROUTES, (n): Route => {
    const record = narrowType(random, 0)
    const type = n % 2 === 0 ? record : listOf(record, () => PAGE)
    const values = times(VALUES_PER_ROUTE, () => asParsed(type.make(random), false))
    return { values, schema: type.schema }
  })
  return { routes, shared: {} }
}

const ISO_TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/

/** Parsing makes the strings flat and the objects compact, as a database driver's are. */
function asParsed(value: unknown, hasDates: boolean): unknown {
  const revive = (_key: string, member: unknown): unknown =>
    typeof member === 'string' && ISO_TIME.test(member) ? new Date(member) : member
  return JSON.parse(JSON.stringify(value), hasDates ? revive : undefined)
}

/** The route of each call. By Zipf's law, the nth is called an nth as often as the first. */
export function callOrder(routes: number, calls: number): number[] {
  const random = new Random(7)
  const tickets = times(routes, (n) => times(Math.ceil(2000 / (n + 1)), () => n)).flat()
  return times(calls, () => random.pick(tickets))
}
