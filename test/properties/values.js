import fc from 'fast-check'

// Arbitrary recipes for values. `build` makes a fresh value of one, whose getters and `toJSON`
// methods write to a log, so that two serializers can be compared in what they run.

const AWKWARD = ['"', '\\', '`', '$', '{', '}', "'", '\n', '\0', '\x1f', '\x7f', '\u2028', '\u2029']
const WIDE = ['é', '\u07ff', '\u0800', '日', '\uffff', '😀', '\ud800', '\udc00', '<', '&', '>']
const unit = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...'abc xyz-019!#') },
  fc.constantFrom(...AWKWARD),
  fc.constantFrom(...WIDE),
)

export const text = fc.oneof(
  { weight: 6, arbitrary: fc.string({ unit, maxLength: 12 }) },
  { weight: 4, arbitrary: fc.string({ unit, maxLength: 90, size: 'max' }) },
  fc
    .tuple(
      fc.constantFrom(30, 500, 4090, 8185),
      fc.nat(12),
      unit,
      fc.string({ unit, maxLength: 12 }),
    )
    .map(([length, more, filler, end]) => filler.repeat(length + more) + end),
)

export const key = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('a', 'b', 'c', 'id', 'name', 'createdAt') },
  fc.constantFrom(
    '',
    '__proto__',
    'constructor',
    'toString',
    'length',
    'rawJSON',
    'toJSON',
    '0',
    '7',
    '-1',
  ),
  fc.constantFrom(
    `\${process.exit(9)}`,
    '*/ //',
    '"]; throw 1; ["',
    '\\u0041',
    'a/b~c',
    'é'.repeat(70),
  ),
  fc.string({ unit, maxLength: 45, size: 'max' }),
)

export const number = fc.oneof(
  fc.integer(),
  fc.maxSafeInteger(),
  fc.double(),
  fc.double({ min: -1e6, max: 1e6 }),
  fc.tuple(fc.integer(), fc.nat(12)).map(([digits, places]) => digits / 10 ** places),
  fc.tuple(fc.integer(), fc.integer()).map(([a, b]) => a / b),
)

const time = fc.oneof(
  fc.integer({ min: -62_167_219_200_005, max: 253_402_300_800_005 }),
  fc.integer({ min: -8.64e15, max: 8.64e15 }),
  fc.constant(Number.NaN),
)
const scalar = fc.oneof(text, number, fc.boolean(), fc.constant(null))
const tagged = (kind, arbitrary) => arbitrary.map((content) => ({ kind, content }))

const ODD = [
  () => undefined,
  () => Symbol('s'),
  () => () => 1,
  () => Object.assign(() => 1, { toJSON: () => 'function' }),
  () => new Map([[1, 2]]),
  () => Buffer.from('ab'),
  () => new Float64Array([1.5, Number.NaN]),
  () => Object.assign(new Error('e'), { code: 1 }),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => Object(Symbol('boxed')),
  () => Object.assign(Object(1), { valueOf: () => 2 }),
  () => Object.setPrototypeOf(Object(true), Object.prototype),
  () => Object.assign(new Date(0), { toISOString: () => ({ a: 1 }) }),
  () => Object.assign(new Date(0), { toJSON: null }),
  () => JSON.rawJSON?.('1e1000') ?? /x/,
  () => Object.fromEntries(Array.from({ length: 140 }, (_, n) => [`user${n}`, { a: n }])),
]

export const recipe = fc.letrec((tie) => {
  const value = tie('value')
  const member = fc.tuple(
    key,
    value,
    fc.constantFrom(
      ...Array(6).fill('data'),
      'getter',
      'hidden',
      'inherited',
      'deleter',
      'adder',
      'hider',
    ),
  )
  const members = fc.array(member, { maxLength: 6 })
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      { weight: 8, arbitrary: tagged('plain', scalar) },
      tagged('date', time),
      tagged('boxed', fc.oneof(text, number, fc.boolean())),
      tagged('odd', fc.nat(ODD.length - 1)),
      { weight: 5, arbitrary: tagged('object', members) },
      { weight: 3, arbitrary: tagged('array', fc.array(fc.option(value), { maxLength: 5 })) },
      tagged('rows', fc.tuple(members, fc.array(fc.nat(63), { maxLength: 6 }))),
      tagged('entity', value),
      tagged('proxy', value),
    ),
  }
})

class Entity {
  #content
  #log
  constructor(content, log) {
    this.#content = content
    this.#log = log
  }

  toJSON(...args) {
    this.#log.push(`toJSON ${JSON.stringify(args)}`)
    return this.#content
  }
}

export function build({ kind, content }, log) {
  if (kind === 'plain') return content
  if (kind === 'date') return new Date(content)
  if (kind === 'boxed') return Object(content)
  if (kind === 'odd') return ODD[content]()
  if (kind === 'object') return buildObject(content, log)
  if (kind === 'entity') return new Entity(build(content, log), log)
  if (kind === 'rows') {
    const [members, masks] = content
    return masks.map((mask) =>
      buildObject(
        members.filter((_, n) => mask & (1 << n)),
        log,
      ),
    )
  }
  if (kind === 'proxy') {
    // A method with private state cannot run on a Proxy.
    const isWrappable = ['object', 'array', 'rows'].includes(content.kind)
    return isWrappable ? new Proxy(build(content, log), {}) : build(content, log)
  }
  const array = new Array(content.length)
  for (const [index, item] of content.entries()) if (item !== null) array[index] = build(item, log)
  return array
}

function buildObject(members, log) {
  const isDerived = members.some(([, , how]) => how === 'inherited')
  const object = isDerived ? Object.create({}) : members.length === 5 ? Object.create(null) : {}
  for (const [name, content, how] of members) {
    const value = build(content, log)
    const get = () => {
      log.push(`get ${name}`)
      if (how === 'deleter') delete object[members.at(-1)[0]]
      if (how === 'adder' || how === 'hider') {
        const change =
          how === 'adder' ? { value: 'added', enumerable: true } : { enumerable: false }
        Object.defineProperty(object, members.at(-1)[0], { ...change, configurable: true })
      }
      return value
    }
    const access = ['getter', 'deleter', 'adder', 'hider'].includes(how) ? { get } : { value }
    const holder = how === 'inherited' ? Object.getPrototypeOf(object) : object
    Object.defineProperty(holder, name, {
      ...access,
      enumerable: how !== 'hidden',
      configurable: true,
    })
  }
  return object
}
