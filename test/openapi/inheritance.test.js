import SwaggerParser from '@apidevtools/swagger-parser'
import { compileOpenApi, compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../support/routes.js'
import { answeringWith, generated, only, ref } from './document.js'

const plant = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) =>
    each?.constructor === Object ? { ...each, pw: 1 } : each,
  )
const sentBy = (api, id, value) => JSON.parse(api.responses(id)[200].marshal(value))

const CAT = { kind: 'cat', name: 'Tom', lives: 9 }
const HUSKY = { kind: 'dog', name: 'Balto', bark: 'woo', breed: 'husky', sled: true }
const DOG = { kind: 'dog', name: 'Rex', bark: 'woof' }

describe.each([
  ['as it is', (document) => document],
  ['dereferenced', (document) => SwaggerParser.dereference(structuredClone(document))],
])('%s', (_form, prepare) => {
  test.each([
    ['typespec', 'pet', CAT],
    ['typespec', 'pet', HUSKY],
    ['typespec', 'pet', { ...DOG, breed: 'mixed' }],
    ['typespec', 'dog', HUSKY],
    ['typespec', 'either', HUSKY],
    ['typespec', 'person', { id: 1, bio: 'b' }],
    [
      'typespec',
      'owner',
      { pets: [CAT, HUSKY], favourite: null, first: HUSKY, contact: { phone: '5' } },
    ],
    ['tsoa-closed', 'Animal', DOG],
    ['tsoa-closed', 'Person', { id: 1, bio: 'b' }],
    ['tsoa-closed', 'Person', null],
    ['tsoa', 'Contact', { phone: '5' }],
  ])("%s's %s sends all of %j, and no more", async (name, id, value) => {
    const api = compileOpenApi(await prepare(generated(name)))
    expect([sentBy(api, id, value), sentBy(api, id, plant(value))]).toEqual([value, value])
  })

  const child = (parent, key) => ({ allOf: [ref(parent), only(key)] })
  const family = (more) => ({
    Pet: { ...only('kind'), required: ['kind'], discriminator: { propertyName: 'kind' }, ...more },
    Cat: child('Pet', 'lives'),
    Dog: child('Pet', 'bark'),
    Husky: child('Dog', 'sled'),
    Node: { properties: { next: ref('Node'), id: {} } },
  })
  const either = { oneOf: [ref('Cat'), ref('Dog')] }
  const send = async (schema, more, kind, options) => {
    const api = compileOpenApi(await prepare(answeringWith(schema, family(more))), options)
    return Object.keys(sentBy(api, 'a', { kind, lives: 9, bark: '', sled: true, pw: 1 }))
      .sort()
      .join()
  }

  test.each([
    [ref('Pet'), {}],
    [either, {}],
    [ref('Pet'), either],
    [either, either],
    [{ ...either, discriminator: { propertyName: 'kind' } }, {}],
  ])('under %j, where Pet has %j, a value is the child that it names', async (schema, more) => {
    for (const unions of ['first', 'fullest']) {
      const sent = await Promise.all(
        ['Cat', 'Dog', 'Husky'].map((kind) => send(schema, more, kind, { unions })),
      )
      expect(sent).toEqual(['kind,lives', 'bark,kind', 'bark,kind,sled'])
    }
  })

  test("a name that is no child's, or a sibling's, adds nothing", async () => {
    expect(await send(ref('Pet'), {}, 'Node')).toBe('kind')
    expect(await send(ref('Dog'), {}, 'Cat')).toBe('bark,kind')
    expect(await send(ref('Dog'), either, 'Cat')).toBe('bark,kind')
    await expect(send(ref('Pet'), either, 'Fish')).rejects.toMatchObject({
      code: 'ERR_SCHEMA_NO_BRANCH',
    })
  })

  test('under coerce, a parent that lists its children is refused at start-up', async () => {
    const document = await prepare(answeringWith(ref('Pet'), family(either)))
    expect(thrownBy(() => compileOpenApi(document, { coerce: true })).code).toBe('ERR_SCHEMA_REF')
  })

  test('a schema may hold itself', async () => {
    const api = compileOpenApi(await prepare(answeringWith(ref('Node'), family())))
    expect(sentBy(api, 'a', plant({ next: { id: 1 } }))).toEqual({ next: { id: 1 } })
  })
})

test('a constant names the child that narrows it, and not one that inherits it', () => {
  const $defs = {
    Pet: {
      properties: { kind: { enum: ['pet', 'dog'] } },
      discriminator: { propertyName: 'kind' },
    },
    Admin: { allOf: [{ $ref: '#/$defs/Pet' }, only('pw')] },
    Dog: { allOf: [{ $ref: '#/$defs/Pet' }, { properties: { kind: { const: 'dog' }, bark: {} } }] },
    Pup: { allOf: [{ $ref: '#/$defs/Dog' }, only('pw')] },
  }
  const { marshal } = compileSchema({ items: { $ref: '#/$defs/Pet' }, $defs })
  const sent = marshal(['pet', 'dog'].map((kind) => ({ kind, bark: 1, pw: 2 })))
  expect(`${sent}`).toBe('[{"kind":"pet"},{"kind":"dog","bark":1}]')
})

test('a cycle outside the components is refused, with the advice to bundle', () => {
  const node = { properties: {} }
  node.properties.next = node
  expect(thrownBy(() => compileOpenApi(answeringWith(node))).message).toContain('bundle')
})

test('only a document takes the fullest branch by default, at any depth and on a tie the first', () => {
  const nested = (...keys) => ({ properties: { in: only(...keys) } })
  const schema = { anyOf: [nested('a'), nested('a', 'b'), nested('a', 'c')] }
  const value = { in: { a: 1, b: 2, c: 3 } }
  expect(JSON.parse(compileSchema(schema).marshal(value))).toEqual({ in: { a: 1 } })
  expect(sentBy(compileOpenApi(answeringWith(schema)), 'a', value)).toEqual({ in: { a: 1, b: 2 } })
  expect(sentBy(compileOpenApi(answeringWith(schema), { unions: 'first' }), 'a', value)).toEqual({
    in: { a: 1 },
  })
})

test('unions that nest 40 deep are decided', () => {
  const branch = (key) => ({ properties: { next: ref('Link'), [key]: {} } })
  const api = compileOpenApi(
    answeringWith(ref('Link'), { Link: { anyOf: [branch('a'), branch('b')] } }),
  )
  const value = Array.from({ length: 40 }).reduce((next) => ({ next, b: 1 }), { b: 1 })
  expect(sentBy(api, 'a', value)).toEqual(value)
})
