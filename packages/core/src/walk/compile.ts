import { BOOLEAN, NULL, STRING } from '../tape/format.js'
import { put, putNumber, tryText } from '../tape/tape.js'
import { Takes } from '../value/guide.js'
import {
  type Field,
  isLinked,
  reserveCode,
  type Shape,
  VISITS_TO_EARN,
  type Writer,
} from './shapes.js'
import { instantiate, js, ref, type Source } from './source.js'
import type { Walk } from './walk.js'

// A compiled writer is the walker's loop over one shape, unrolled. Each read then has its own place
// in the code, where the engine can learn where the member lies.

/** A writer mostly saves work for each object, which counts for little in a wide one. */
const MOST_LEARNED_FIELDS = 16
/** Under a schema it may also save a lookup for each member, until the optimizer stops inlining. */
const MOST_DECLARED_FIELDS = 48

/** The walker's functions. They are handed in, since the walker imports this module. */
type Runtime = Record<'writeOther' | 'writeObjectMember' | 'leaveFrame' | 'open' | 'close', unknown>

/** Gives a shape that has earned it a writer, if it can have one. */
export function compile(walk: Walk, shape: Shape, runtime: Runtime): void {
  shape.visitsToGo = VISITS_TO_EARN
  const most = shape.layout === undefined ? MOST_LEARNED_FIELDS : MOST_DECLARED_FIELDS
  const isWanted = walk.usesWriters && shape.writer === undefined && shape.keys.length <= most
  if (isWanted && reserveCode(shape)) shape.writer = instantiate<Writer>(writerOf(shape, runtime))
}

/** Linking a shape anew drops its writer, which has the old heads built in. */
function writerOf(shape: Shape, runtime: Runtime): Source {
  const { keys, fields, layout } = shape
  return js`function write(walk, object, head, depth) {
    if (!${ref(isLinked)}(${ref(shape)}) || ${ref(shape)}.writer !== write) return false;
    ${layout === undefined ? sameKeysGuard(keys) : pollutionGuard(keys)}
    let index = 0, value;
    walk.hasUsedWriter = true;
    ${ref(runtime.open)}(walk, head);
    try {
      ${fields.map((field, index) => js`index = ${index}; ${memberOf(field, runtime)}`)}
    } catch (thrown) {
      ${ref(runtime.leaveFrame)}(walk, ${ref(shape)}, object, index, depth);
      throw thrown;
    }
    ${ref(runtime.close)}(walk);
    return true;
  }`
}

/** Runs no getter. `for…in` reads the engine's list of keys without copying it. */
function sameKeysGuard(keys: readonly string[]): Source {
  return js`let count = 0;
    for (const key in object) {
      if (!${ref(Object.prototype.hasOwnProperty)}.call(object, key)) continue;
      if (count === ${keys.length} || key !== ${ref(keys)}[count++]) return false;
    }
    if (count !== ${keys.length}) return false;`
}

/** The engine folds these tests away for as long as `Object.prototype` does not change. */
function pollutionGuard(keys: readonly string[]): Source {
  return js`if (${keys.map((key) => js`${key} in ${ref(Object.prototype)} || `)}false) return false;`
}

/** The engine drops the branches that a field has never taken. */
function memberOf(field: Field, runtime: Runtime): Source {
  const { head, takes } = field
  const key = field.key!
  const when = (bit: number, branch: Source): Source => ((takes & bit) === 0 ? js`` : branch)
  const isNumber = js`typeof value === 'number'${takes & Takes.FRACTION ? [] : js` && (value | 0) === value`}`
  const asAnyMember = js`${ref(runtime.writeOther)}(walk, ${ref(field)}, ${key}, value, depth + 1);`
  return js`value = object[${key}];
    ${when(Takes.STRING, js`if (typeof value === 'string' && ${ref(tryText)}(walk, ${head | STRING}, value)); else`)}
    ${when(Takes.INTEGER, js`if (${isNumber}) ${ref(putNumber)}(walk, ${head}, value); else`)}
    ${when(Takes.BOOLEAN, js`if (typeof value === 'boolean') ${ref(put)}(walk, ${head | BOOLEAN}, value ? 1 : 0); else`)}
    ${when(Takes.NULL, js`if (value === null) ${ref(put)}(walk, ${head | NULL}, 0); else`)}
    ${when(Takes.ABSENT, js`if (value === undefined); else`)}
    if (typeof value === 'object' && value !== null) {
      ${ref(runtime.writeObjectMember)}(walk, ${ref(field)}, ${key}, value, value.toJSON, depth + 1);
    } else ${asAnyMember}\n`
}
