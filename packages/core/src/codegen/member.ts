import { COMMA } from '../write/ascii.js'
import { DATE_TO_JSON, dateToJson, INSTANT, writeInstant, writeInstantDay } from '../write/date.js'
import { SHALLOW } from '../write/nesting.js'
import { DOUBLE, writeDouble, writeInt32 } from '../write/number.js'
import { applyToJson, wrapsScalar } from '../write/resolve.js'
import { writeBoolean, writeNull } from '../write/scalar.js'
import { writeKeyAndColon, writeString } from '../write/string.js'
import { Expect, type Slot, type ValuePlan } from './plan.js'
import { OMITTED, writeUnexpected } from './runtime.js'
import { join, js, ref, type Source } from './source.js'

// Generated writers share these locals: out, container, pos and depth (the arguments), original
// and value (a member before and after toJSON), separator (the byte before the next member),
// view, method and end.

interface FastPath {
  readonly test: Source
  readonly write: Source
}

/**
 * Source that reads `container[key]` once and writes it. `writePrefix` writes the separator and
 * any key at `pos`, and leaves `view` current.
 */
export function memberSource(plan: ValuePlan, key: Source, writePrefix: Source): Source {
  const converts = isConvertible(plan)
  const converted = js`${ref(applyToJson)}(original, ${key})`
  const unexpected = js`
    end = ${ref(writeUnexpected)}(out, container, ${key}, original,
      ${converts ? js`typeof original === 'object' ? value : ${converted}` : converted},
      ${ref(plan.guide)}, separator, pos, depth);
    if (end !== ${OMITTED}) { pos = end; separator = ${COMMA}; }`
  const branches = fastPaths(plan).map(
    ({ test, write }) => js`if (${test}) {
      if (pos > out.limit) pos = out.makeRoom(pos, 0);
      ${writePrefix}
      separator = ${COMMA};
      ${write}
    } else `,
  )
  return js`
    original = value = container[${key}];
    ${converts ? conversionSource(key) : []}
    ${branches}${plan.expects & Expect.ABSENT ? js`if (value !== undefined) ` : []}{${unexpected}
    }`
}

/** A `writePrefix` for a key that is not stored as constant bytes. */
export function keyPrefixSource(key: Source): Source {
  return js`out.view.setUint8(pos, separator);
    pos = ${ref(writeKeyAndColon)}(out, ${key}, pos + 1);
    view = out.view;`
}

export function holdsContainers(plan: ValuePlan): boolean {
  return plan.array !== undefined || plan.object !== undefined
}

function isConvertible(plan: ValuePlan): boolean {
  return (
    holdsContainers(plan) || (plan.expects & (Expect.CONVERTIBLE | Expect.DATE | Expect.DAY)) !== 0
  )
}

/** `applyToJson` for objects, inline so that each place has its own type feedback. */
function conversionSource(key: Source): Source {
  return js`if (typeof value === 'object' && value !== null && typeof (method = value.toJSON) === 'function') {
      value = method === ${ref(DATE_TO_JSON)} ? ${ref(dateToJson)}(value) : ${ref(Reflect.apply)}(method, value, ['' + ${key}]);
    }`
}

function fastPaths({ expects, array, object }: ValuePlan): FastPath[] {
  const paths: FastPath[] = []
  const add = (bits: number, test: Source, write: Source): void => {
    if ((expects & bits) !== 0) paths.push({ test, write })
  }
  const isNumber = js`typeof value === 'number'`
  // A double goes through a cell, because as an argument it would be boxed on the heap.
  const writeNumber = js`if ((value | 0) === value) pos = ${ref(writeInt32)}(view, value | 0, pos);
    else { ${ref(DOUBLE)}[0] = value; pos = ${ref(writeDouble)}(view, pos); }`
  const isInstant = js`value === ${ref(INSTANT)}`
  // A far Date gives a string, which must still be cut to its day.
  const isString =
    expects & Expect.DAY ? js`typeof original === 'string'` : js`typeof value === 'string'`

  add(Expect.STRING, isString, js`pos = ${ref(writeString)}(out, value, value.length, pos);`)
  if (expects & Expect.NUMBER) add(Expect.NUMBER, isNumber, writeNumber)
  else add(Expect.INTEGER, js`${isNumber} && Number.isInteger(value)`, writeNumber)
  add(
    Expect.BOOLEAN,
    js`typeof value === 'boolean'`,
    js`pos = ${ref(writeBoolean)}(view, value, pos);`,
  )
  add(Expect.NULL, js`value === null`, js`pos = ${ref(writeNull)}(view, pos);`)
  add(Expect.DATE, isInstant, js`pos = ${ref(writeInstant)}(view, pos);`)
  add(Expect.DAY, isInstant, js`pos = ${ref(writeInstantDay)}(view, pos);`)

  const isArray = js`${ref(Array.isArray)}(value)`
  if (array !== undefined) paths.push(containerPath(array, [isArray]))
  if (object !== undefined) {
    const isObject = js`typeof value === 'object' && value !== null`
    paths.push(containerPath(object, [isObject, js`!${isArray}`, js`!${ref(wrapsScalar)}(value)`]))
  }
  return paths
}

function containerPath(slot: Slot, tests: readonly Source[]): FastPath {
  const mayRecurse = js`depth < ${SHALLOW - 1} && !(out.streaming && out.diverts(value, pos))`
  return {
    test: join([...tests, mayRecurse], js` && `),
    write: js`pos = ${ref(slot)}.write(out, value, pos, depth + 1);`,
  }
}
