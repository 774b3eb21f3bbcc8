import { type Layout, pointerStep } from '@pooled-json/core/for-schemas'
import { BODILESS } from '@pooled-json/http/responses'
import { rootPlaceOf } from '../modes/marshaller.js'
import type { SchemaOptions } from '../options.js'
import { ListLayout } from '../write/list-layout.js'
import { ObjectLayout } from '../write/object-layout.js'
import type { Place } from '../write/place.js'
import { nameOf, type Operation } from './operations.js'

/** A place at which a document does not protect a response. */
export interface AuditEntry {
  readonly kind: keyof typeof ADVICE
  /** The method and the path, such as `GET /users/{id}`. */
  readonly operation: string
  /** The response's key in the document. An entry about the operation's path has none. */
  readonly status?: string
  /** A JSON pointer into the response, with `*` for any index or key. */
  readonly path: string
  /** What to do. */
  readonly advice: string
}

const ADVICE: Readonly<
  Record<'noSchema' | 'freeForm' | 'additionalProperties' | 'neverMatches' | 'hiddenPath', string>
> = {
  noSchema: 'the response has no schema, so all of it is sent; give it one',
  freeForm:
    'the schema limits no member, so all are sent; give it "properties" or "items", and no "additionalProperties: true"',
  additionalProperties:
    'any further member is sent; remove "additionalProperties", or set it to false',
  neverMatches: 'no request has this path; write each parameter as {name}',
  hiddenPath: 'another path matches the same requests, and its schemas are used; merge the two',
}

/** A parameter or a wildcard in a router's syntax, or a brace that has no partner. */
const ROUTER_SYNTAX = /\/[:*<]|\*$|[{}]/
/** Shared schemas can be reached in ever more ways. Past this many, each is followed only once. */
const MOST_REPEATS = 500
const MOST_OUTCOMES = 1024

type Open = readonly [kind: AuditEntry['kind'], path: string]

/** `hidden` are the operations that no request gets to. */
export function audit(
  operations: readonly Operation[],
  hidden: ReadonlySet<Operation>,
  options: SchemaOptions,
  sendsUnlisted: boolean,
): AuditEntry[] {
  const entries = new Map<string, AuditEntry>()
  const steps = new Map<Place, Step>()
  for (const operation of operations) {
    const add = ([kind, path]: Open, status?: string): void => {
      const entry = {
        kind,
        operation: nameOf(operation),
        ...(status && { status }),
        path,
        advice: ADVICE[kind],
      }
      entries.set(Object.values(entry).join(' '), entry)
    }
    if (ROUTER_SYNTAX.test(operation.path.replace(/\{[^{}/]+\}/g, 'x'))) add(['neverMatches', ''])
    if (hidden.has(operation)) add(['hiddenPath', ''])
    for (const [status, all] of operation.responses) {
      if (BODILESS.has(+status) || operation.method === 'HEAD') continue
      if (all.length === 0 && sendsUnlisted && status.startsWith('2')) add(['noSchema', ''], status)
      for (const { reading } of all) {
        const found = reading
          ? openPlaces(rootPlaceOf(reading, options), steps)
          : [['noSchema', ''] as const]
        for (const open of found) add(open, status)
      }
    }
  }
  return [...entries.values()]
}

/** What is open at one place, and the places below it. */
interface Step {
  readonly layouts: Layout[]
  readonly kinds: Set<AuditEntry['kind']>
  readonly below: (readonly [step: string, place: Place])[]
}

function* openPlaces(root: Place, steps: Map<Place, Step>): Generator<Open> {
  const seen = new Set<Place>()
  let repeats = 0
  const queue = [{ place: root, path: '', above: [] as Layout[] }]
  for (const { place, path, above } of queue) {
    const step = steps.get(place) ?? stepAt(place)
    steps.set(place, step)
    // A schema that holds itself is reported where it first stands.
    const isRecurring =
      step.layouts.length > 0 && step.layouts.every((layout) => above.includes(layout))
    if (isRecurring) continue
    for (const kind of step.kinds) yield [kind, path]
    if (step.below.length === 0 || (seen.has(place) && repeats++ >= MOST_REPEATS)) continue
    seen.add(place)
    const chain = [...above, ...step.layouts]
    for (const [key, inner] of step.below)
      queue.push({ place: inner, path: path + key, above: chain })
  }
}

function stepAt(place: Place): Step {
  const layouts = place.layouts(MOST_OUTCOMES)
  const step: Step = {
    layouts: layouts.filter((layout) => layout !== undefined),
    kinds: new Set(),
    below: [],
  }
  for (const layout of layouts) {
    if (layout instanceof ListLayout) {
      step.below.push(
        ...layout.places.map(
          (item, n, { length }) => [n < length - 1 ? `/${n}` : '/*', item as Place] as const,
        ),
      )
    } else if (layout instanceof ObjectLayout && !layout.isFreeForm) {
      for (const [key, member] of layout.listed)
        step.below.push([pointerStep(key), member as Place])
      for (const extra of layout.extraPlaces() as Place[]) {
        if (extra.isDeclared) step.below.push(['/*', extra])
        else step.kinds.add('additionalProperties')
      }
    } else step.kinds.add('freeForm')
  }
  return step
}
