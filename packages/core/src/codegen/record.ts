import { Buffer } from 'node:buffer'
import { CLOSE_BRACE, COMMA, OPEN_BRACE, SPACE } from '../write/ascii.js'
import { LONGEST_COMPILED_KEY } from '../write/output.js'
import { parkingSource, writerSource } from './container.js'
import { holdsContainers, keyPrefixSource, memberSource } from './member.js'
import type { RecordPlan, Slot } from './plan.js'
import { FIELDS_PER_MASK, OMITTED, parkRecord } from './runtime.js'
import { instantiate, join, js, quote, ref, type Source } from './source.js'

/** The engine never optimizes a function of over 60 KiB of bytecode, and a field takes up to 1 KiB. */
const FIELDS_PER_FUNCTION = 48

export function recordSource({ fields, layout, reads, otherwise }: RecordPlan): Source {
  const keys = fields.map((field) => field.key)
  const maskCount = reads === 'any' ? 0 : Math.ceil(keys.length / FIELDS_PER_MASK)
  const masks = Array.from({ length: maskCount }, (_, n) => js`mask${n}`)
  const members = fields.map(({ key, value }, index) => {
    const member = js`index = ${index};${memberSource(value, js`${key}`, keySource(key))}\n`
    if (reads === 'any') return member
    const mask = masks[Math.floor(index / FIELDS_PER_MASK)]!
    return js`if ((${mask} & ${1 << (index % FIELDS_PER_MASK)}) === 0) { ${member}}\n`
  })
  const park = js`${ref(parkRecord)}(out, container, depth, ${ref(layout)}, ${ref(keys)}, [${join(masks, js`, `)}], index);`
  return writerSource({
    guard:
      reads === 'any' ? pollutionGuardSource(keys, otherwise) : guardSource(keys, masks, otherwise),
    opener: OPEN_BRACE,
    closer: CLOSE_BRACE,
    isParent: fields.some((field) => holdsContainers(field.value)),
    members:
      members.length > FIELDS_PER_FUNCTION
        ? inParts(members, masks, park)
        : parkingSource(js`${members}`, park),
  })
}

/** Calls a function for each run of members. It gives `OMITTED` while the record is still empty. */
function inParts(members: readonly Source[], masks: readonly Source[], park: Source): Source {
  const state = js`out, container, pos, depth, separator${masks.map((mask) => js`, ${mask}`)}`
  const count = Math.ceil(members.length / FIELDS_PER_FUNCTION)
  const size = Math.ceil(members.length / count)
  const calls = Array.from({ length: count }, (_, n) => {
    const part = instantiate(js`function writePart(${state}) {
      ${parkingSource(js`${members.slice(n * size, (n + 1) * size)}`, park)}
      return separator === ${COMMA} ? pos : ${OMITTED};
    }`)
    return js`end = ${ref(part)}(${state});
      if (end !== ${OMITTED}) { pos = end; separator = ${COMMA}; }\n`
  })
  return js`let end; ${calls}`
}

/**
 * Sets a bit for each missing field, before any getter runs. `for…in` reads the engine's cached key list
 * without copying it, and makes the `hasOwnProperty` call free.
 */
function guardSource(keys: readonly string[], masks: readonly Source[], otherwise: Slot): Source {
  const marks = masks.map(
    (mask, n) =>
      js`if (field < ${(n + 1) * FIELDS_PER_MASK}) ${mask} |= 1 << (field - ${n * FIELDS_PER_MASK}); else `,
  )
  return js`let field = 0${masks.map((mask) => js`, ${mask} = 0`)};
    for (const key in container) {
      if (!${ref(Object.prototype.hasOwnProperty)}.call(container, key)) continue;
      for (;; field++) {
        if (field >= ${keys.length}) return ${ref(otherwise)}.write(out, container, pos, depth);
        if (${ref(keys)}[field] === key) break;
        ${marks};
      }
      field++;
    }
    for (; field < ${keys.length}; field++) ${marks};`
}

/** The engine folds these tests away for as long as `Object.prototype` does not change. */
function pollutionGuardSource(keys: readonly string[], otherwise: Slot): Source {
  const tests = keys.map((key) => js`${key} in ${ref(Object.prototype)} || `)
  return js`if (${tests}false) return ${ref(otherwise)}.write(out, container, pos, depth);`
}

/** Stores `"key":` as immediates of eight bytes. UTF-8 never has the bit pattern of a NaN. */
function keySource(key: string): Source {
  const text = Buffer.from(`${quote(key)}:`)
  if (text.length >= LONGEST_COMPILED_KEY) return keyPrefixSource(js`${key}`)
  const padded = Buffer.concat([text, Buffer.alloc(8, SPACE)])
  const stores: Source[] = []
  for (let at = 0; at < text.length; at += 8) {
    stores.push(
      text.length - at > 4
        ? js`view.setFloat64(pos + ${at + 1}, ${padded.readDoubleLE(at)}, true); `
        : js`view.setInt32(pos + ${at + 1}, ${padded.readInt32LE(at)}, true); `,
    )
  }
  return js`view = out.view; view.setUint8(pos, separator); ${stores}pos += ${text.length + 1};`
}
