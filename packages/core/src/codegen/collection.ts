import { CLOSE_BRACE, CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET } from '../write/ascii.js'
import { checkedLength } from '../write/generic.js'
import { parkingSource, writerSource } from './container.js'
import { holdsContainers, keyPrefixSource, memberSource } from './member.js'
import { type CollectionPlan, Expect } from './plan.js'
import { js, ref, type Source } from './source.js'

/** An array shorter than this cannot hold up the refusal of an oversized output for long. */
const UNCHECKED_LENGTHS = 0xffff

export function arraySource({ members, layout }: CollectionPlan): Source {
  // An array leaves nothing out: `undefined` takes the slow path, which writes `null`.
  const items = { ...members, expects: members.expects & ~Expect.ABSENT }
  const prefix = js`view = out.view; view.setUint8(pos++, separator);`
  const loop = loopSource(memberSource(items, js`index`, prefix), OPEN_BRACKET)
  const park = js`out.nesting.park(container, depth, ${ref(layout)}, undefined, length, index);`
  return writerSource({
    guard: js``,
    opener: OPEN_BRACKET,
    closer: CLOSE_BRACKET,
    isParent: holdsContainers(members),
    members: js`let length = container.length;
      if (typeof length !== 'number' || (length & ${UNCHECKED_LENGTHS}) !== length) length = ${ref(checkedLength)}(out, length, pos);
      ${parkingSource(loop, park)}`,
  })
}

export function mapSource({ members, layout }: CollectionPlan): Source {
  const member = js`const key = keys[index];${memberSource(members, js`key`, keyPrefixSource(js`key`))}`
  const park = js`out.nesting.park(container, depth, ${ref(layout)}, keys, length, index);`
  return writerSource({
    guard: js``,
    opener: OPEN_BRACE,
    closer: CLOSE_BRACE,
    isParent: holdsContainers(members),
    members: js`const keys = ${ref(layout)}.keys(container), length = keys.length;
      ${parkingSource(loopSource(member, OPEN_BRACE), park)}`,
  })
}

/** A parked container counts as begun, so a stream stops here only once a member is written. */
function loopSource(member: Source, opener: number): Source {
  return js`for (; index < length; index++) {
      ${member}
      if (out.streaming && separator !== ${opener} && out.isDue(pos)) out.suspend(pos);
    }`
}
