import { type Random, times } from './random.js'

/** Nine fields and about 250 bytes, like a row of a user table. */
export interface Row {
  id: number
  name: string
  email: string
  active: boolean
  score: number
  role: string
  tags: string[]
  bio: string
  createdAt: string | Date
}

export const ROW_SCHEMA: object = {
  type: 'object',
  properties: {
    id: { type: 'integer' },
    name: { type: 'string' },
    email: { type: 'string' },
    active: { type: 'boolean' },
    score: { type: 'number' },
    role: { type: 'string' },
    tags: { type: 'array', items: { type: 'string' } },
    bio: { type: 'string' },
    createdAt: { type: 'string', format: 'date-time' },
  },
}

export const ROWS_SCHEMA: object = { type: 'array', items: ROW_SCHEMA }

const ROLES = ['admin', 'editor', 'viewer', 'billing']
export const ASCII_WORDS: readonly string[] =
  'amber birch cedar delta ember fjord granite harbour island juniper kestrel lantern meadow north oak prairie'.split(
    ' ',
  )
export const NON_ASCII_WORDS: readonly string[] =
  'café straße niño Ørsted привет город καλημέρα 東京 日本語 你好世界 서울 مرحبا שלום 🙂 naïve tōkyō'.split(
    ' ',
  )

export function makeRow(
  random: Random,
  hasDates: boolean,
  words: readonly string[] = ASCII_WORDS,
): Row {
  const word = (): string => random.pick(words)
  const createdAt = new Date(1_500_000_000_000 + random.below(2 ** 31) * 101)
  // Parsing makes the strings flat, as a database driver's are. Joined ones would slow first reads.
  const row: Row = JSON.parse(
    JSON.stringify({
      id: random.below(1_000_000),
      name: `${word()} ${word()}`,
      email: `${random.pick(ASCII_WORDS)}.${random.below(10_000)}@example.com`,
      active: random.below(2) === 0,
      score: random.below(100_000) / 100,
      role: random.pick(ROLES),
      tags: times(1 + random.below(3), word),
      bio: times(8 + random.below(5), word).join(' '),
      createdAt,
    }),
  )
  return hasDates ? { ...row, createdAt } : row
}

/** One row stands alone. More come as an array. */
export function makeRows(
  random: Random,
  count: number,
  hasDates: boolean,
  words?: readonly string[],
): Row | Row[] {
  const next = (): Row => makeRow(random, hasDates, words)
  return count === 1 ? next() : times(count, next)
}
