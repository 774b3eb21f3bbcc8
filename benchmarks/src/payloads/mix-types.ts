import { type Random, times } from './random.js'
import { ASCII_WORDS, NON_ASCII_WORDS } from './rows.js'

// The record types of a made-up API. The shares of each kind of member follow the example responses
// of GitHub's REST description: a third URLs, a fifth other text, and the rest small values.

/** A type of value: its JSON Schema, and a way to make one. */
export interface ValueType {
  readonly schema: object
  make(random: Random): unknown
}

const KEY_WORDS =
  'access account admin archive author avatar base body branch build check clone comment commit content count created default deploy download due event file fork group head hook issue key kind label license link list lock member merge message name node note number owner parent path plan project public pull release review role run score size source stage state status tag target team title topic tree type update user version visible watch'.split(
    ' ',
  )

function scalar(schema: object, make: ValueType['make']): ValueType {
  return { schema, make }
}

const words = (random: Random, count: number, separator: string): string =>
  times(count, () => random.pick(ASCII_WORDS)).join(separator)

const STRING = { type: 'string' }
const URL_TEXT = scalar(
  STRING,
  (random) =>
    `https://api.example.com/${words(random, 2 + random.below(4), '/')}/${random.below(1e4)}`,
)
const NAME = scalar(STRING, (random) => words(random, 1 + random.below(2), '-'))
const TOKEN = scalar(STRING, (random) => btoa(`${random.below(1e9)}:${words(random, 2, '')}`))
const PROSE = scalar(STRING, (random) => {
  // One character past Latin-1 slows `JSON.stringify` on a whole response. Few of GitHub's have one.
  const quoted = random.pick(random.below(300) === 0 ? NON_ASCII_WORDS : ASCII_WORDS)
  const odd = random.below(6) === 0 ? ` "${quoted}"\n` : ' '
  return words(random, 2 + random.below(8), ' ') + odd + words(random, 2, ' ')
})
const INTEGER = scalar({ type: 'integer' }, (random) => random.below(10 ** (1 + random.below(8))))
const FRACTION = scalar({ type: 'number' }, (random) => random.below(1e5) / 100)
const BOOLEAN = scalar({ type: 'boolean' }, (random) => random.below(2) === 0)
const TIME = scalar(
  { type: 'string', format: 'date-time' },
  (random) => new Date(1.4e12 + random.below(3e8) * 1000),
)
const MOSTLY_NULL = scalar({ type: ['string', 'null'] }, (random) =>
  random.below(4) === 0 ? NAME.make(random) : null,
)

/** Each kind of member, the ending of its key, and its share in a hundred. */
const SCALARS = (
  [
    [URL_TEXT, '_url', 36],
    [NAME, '', 17],
    [TOKEN, '_id', 6],
    [PROSE, '', 3],
    [INTEGER, '', 13],
    [FRACTION, '', 1],
    [BOOLEAN, '', 13],
    [TIME, '_at', 6],
    [MOSTLY_NULL, '', 5],
  ] as const
).flatMap(([type, ending, share]) => times(share, () => ({ type, ending })))

export function listOf(item: ValueType, lengthOf: (random: Random) => number): ValueType {
  return {
    schema: { type: 'array', items: item.schema },
    make: (random) => times(lengthOf(random), () => item.make(random)),
  }
}

export function objectOf(
  members: ReadonlyMap<string, ValueType>,
  optional: ReadonlySet<string>,
): ValueType {
  const entries = [...members]
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, { schema }]) => [key, schema])),
    },
    make: (random) =>
      Object.fromEntries(
        entries
          .filter(([key]) => !optional.has(key) || random.below(3) > 0)
          .map(([key, type]) => [key, type.make(random)]),
      ),
  }
}

/** A record of `width` members, among which the `nested` ones stand. Up to two may be missing. */
export function recordType(random: Random, width: number, nested: readonly ValueType[]): ValueType {
  const kinds = [
    ...times(width, () => random.pick(SCALARS)),
    ...nested.map((type) => ({ type, ending: '' })),
  ]
  const members = new Map<string, ValueType>([['id', INTEGER]])
  for (const { type, ending } of random.shuffled(kinds)) {
    let key = random.pick(KEY_WORDS)
    while (members.has(key + ending)) key += `_${random.pick(KEY_WORDS)}`
    members.set(key + ending, type)
  }
  const keys = [...members.keys()].slice(1)
  return objectOf(members, new Set(times(random.below(3), () => random.pick(keys))))
}

/** A record of a billing API: short members, many nulls, and small objects. */
export function narrowType(random: Random, depth: number): ValueType {
  const kinds = [MOSTLY_NULL, MOSTLY_NULL, MOSTLY_NULL, NAME, NAME, INTEGER, BOOLEAN]
  const member = (): [string, ValueType] => [
    `${random.pick(KEY_WORDS)}_${random.pick(KEY_WORDS)}`,
    depth < 3 && random.below(6) === 0 ? narrowType(random, depth + 1) : random.pick(kinds),
  ]
  return objectOf(new Map(times(depth === 0 ? 28 : 1 + random.below(6), member)), new Set())
}

export const TAGS: ValueType = listOf(NAME, (random) => random.below(5))
export const COUNT: ValueType = INTEGER
