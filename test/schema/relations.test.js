// Two-way relations, as ORMs make them. One is a cycle only if writing it under the schema would never end.

import { text } from 'node:stream/consumers'
import { compileOpenApi, compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { expectRefused, expectWritten, INTEGER, object } from '../support/schemas.js'

const ID = object({ id: INTEGER })
const USER = object({ id: INTEGER, createdBy: ID })
const TEAM = object({
  id: INTEGER,
  members: { type: 'array', items: object({ id: INTEGER, team: ID }) },
})
const TEAM_TEXT = '{"id":1,"members":[{"id":2,"team":{"id":1}},{"id":3,"team":{"id":1}}]}'
const CYCLE = { code: 'ERR_JSON_CYCLE' }

class Model {
  toJSON() {
    return { ...this }
  }
}
function userOf(user = {}) {
  return Object.assign(user, { id: 1, createdBy: user })
}
function teamOf(make = () => ({})) {
  const team = Object.assign(make(), { id: 1 })
  return Object.assign(team, { members: [2, 3].map((id) => Object.assign(make(), { id, team })) })
}
const OTHER = object({ other: INTEGER }, { required: ['other'] })
const zodTeam = z.object({
  id: z.int(),
  members: z.array(z.object({ id: z.int(), team: z.object({ id: z.int() }) })),
})

describe.each([
  ['JSON Schema', TEAM],
  ['a union', { anyOf: [OTHER, TEAM] }],
  ['oneOf', { oneOf: [OTHER, TEAM] }],
  ['a condition', { if: TEAM, then: TEAM, else: OTHER }],
  [
    'unique items',
    { anyOf: [OTHER, { allOf: [TEAM, { properties: { members: { uniqueItems: true } } }] }] },
  ],
  ['Zod', zodTeam],
  ['an intersection of Zod', zodTeam.and(z.object({ id: z.int() }))],
  ['a union of Zod', z.union([z.object({ other: z.int() }), zodTeam])],
])('under %s', (_name, schema) => {
  test.each([{}, { validate: 'throw' }, { unions: 'fullest' }])(
    'a relation ends, with %j',
    async (options) => {
      expectWritten(schema, teamOf(), TEAM_TEXT, options)
      expect(await text(compileSchema(schema, options).stream(teamOf()))).toBe(TEAM_TEXT)
    },
  )

  test('a dry run writes it, and finds nothing that would fail', async () => {
    const kinds = new Set()
    const { marshal, stream } = compileSchema(schema, { dryRun: ({ kind }) => kinds.add(kind) })
    expect([`${marshal(teamOf())}`, await text(stream(teamOf()))]).toEqual([TEAM_TEXT, TEAM_TEXT])
    expect(kinds.has('refused')).toBe(false)
  })
})

test('a value may refer to itself, also through toJSON', () => {
  for (const user of [userOf(), userOf(new Model())]) {
    expectWritten(USER, user, '{"id":1,"createdBy":{"id":1}}')
    expect(`${compileSchema(USER, { dryRun() {} }).marshal(user)}`).toBe(
      '{"id":1,"createdBy":{"id":1}}',
    )
  }
  expectWritten(
    TEAM,
    teamOf(() => new Model()),
    TEAM_TEXT,
  )
})

test('an OpenAPI document allows it', () => {
  const responses = {
    200: { description: '', content: { 'application/json': { schema: { oneOf: [OTHER, TEAM] } } } },
  }
  const api = compileOpenApi({ openapi: '3.0.3', paths: { '/': { get: { responses } } } })
  const { marshal } = api['~pick']({ method: 'GET', url: '/' }, 200, '')
  expect(`${marshal(teamOf())}`).toBe(TEAM_TEXT)
})

test('a schema may follow one reference a hundred times', () => {
  let schema = ID
  for (let n = 0; n < 100; n++) schema = object({ createdBy: schema })
  expectWritten(schema, userOf(), `${'{"createdBy":'.repeat(100)}{"id":1}${'}'.repeat(100)}`)
})

test('a branch that would never end does not stand in the way of one that does', () => {
  const $defs = {
    endless: object({ pw: { writeOnly: true }, createdBy: { $ref: '#/$defs/endless' } }),
  }
  for (const unions of ['first', 'fullest']) {
    const schema = { $defs, anyOf: [USER, { $ref: '#/$defs/endless' }] }
    expectWritten(schema, userOf(), '{"id":1,"createdBy":{"id":1}}', { unions })
  }
})

test('a dry run sends what no schema would, up to the reference that leads back', () => {
  const user = Object.assign(userOf(), { pw: 'x' })
  user.boss = { id: 2, report: user }
  const findings = []
  const { marshal } = compileSchema(USER, {
    dryRun: ({ kind, path }) => findings.push(`${kind} ${path}`),
  })
  expect(`${marshal(user)}`).toBe('{"id":1,"createdBy":{"id":1},"pw":"x","boss":{"id":2}}')
  expect(findings).toEqual(
    expect.arrayContaining(['stripped /pw', 'stripped /boss', 'stripped /createdBy/pw']),
  )
})

test('a dry run writes each object of a many-to-many relation once', () => {
  const people = Array.from({ length: 30 }, (_, id) => ({ id }))
  for (const person of people) person.friends = [...people]
  const sent = `${compileSchema(ID, { dryRun() {} }).marshal(people[0])}`
  expect(sent.match(/"id"/g)).toHaveLength(30)
})

describe('a true cycle', () => {
  const $defs = { user: object({ id: INTEGER, createdBy: { $ref: '#/$defs/user' } }) }

  test.each([
    ['a recursive schema', { $defs, $ref: '#/$defs/user' }],
    [
      'one that recurses further down',
      { $defs, ...object({ createdBy: object({ createdBy: { $ref: '#/$defs/user' } }) }) },
    ],
    ['a free-form property', object({ createdBy: true })],
    ['a union', { $defs, anyOf: [OTHER, { $ref: '#/$defs/user' }] }],
    ['a condition', { $defs, if: { $ref: '#/$defs/user' }, then: ID }],
  ])('under %s keeps its short path', async (_name, schema) => {
    const expected = { ...CYCLE, path: '/createdBy' }
    expectRefused(schema, userOf(), expected)
    await expect(text(compileSchema(schema).stream(userOf()))).rejects.toMatchObject(expected)
    expect(() => compileSchema(schema, { dryRun() {} }).marshal(userOf())).toThrow(
      expect.objectContaining(CYCLE),
    )
  })

  test('is not cut short under an intersection of Zod', () => {
    const base = z.object({ id: z.int() })
    const team = z.object({ id: z.int(), members: z.array(z.lazy(() => member.and(base))) })
    const member = z.object({ id: z.int(), team: team.and(base) })
    expectRefused(team, teamOf(), CYCLE)
  })

  test('is told from a harmless reference on the way to it', () => {
    const user = Object.assign(userOf(), { meta: {} })
    user.meta.self = user.meta
    const schema = object({ createdBy: object({ meta: true }) })
    expectRefused(schema, user, { ...CYCLE, path: '/createdBy/meta/self' })
  })

  test.each(['first', 'fullest'])(
    'among many friends is found at once, with %s unions',
    (unions) => {
      const people = Array.from({ length: 30 }, () => ({}))
      for (const person of people)
        Object.assign(person, { friends: people, fans: people.toReversed() })
      const list = { type: 'array', items: { $ref: '#' } }
      const schema = { anyOf: [object({ friends: list }), object({ fans: list })] }
      expectRefused(schema, people[0], CYCLE, { unions })
    },
  )

  test("through a class's getters is a finding of a dry run", () => {
    class Node {
      get left() {
        return this
      }
      get right() {
        return this
      }
    }
    const codes = []
    const schema = object({ left: { $ref: '#' }, right: { $ref: '#' } })
    const { marshal } = compileSchema(schema, { dryRun: ({ code }) => code && codes.push(code) })
    expect([`${marshal(new Node())}`, codes]).toEqual(['{}', ['ERR_JSON_CYCLE']])
  })
})
