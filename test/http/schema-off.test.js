import { setImmediate as turn } from 'node:timers/promises'
import { createMarshaller } from '@pooled-json/core'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, onTestFinished, test } from 'vitest'
import { HOSTS } from '../support/compressing.js'

const marshaller = compileSchema({ properties: { id: true } })
const WHOLE = '{"id":1,"pw":"x"}'

describe.each(HOSTS)('%s', (_name, { pooledJson, serveBody }) => {
  test.each([
    ['stream', { stream: true }, WHOLE, 1],
    ['compress', { compress: 'gzip' }, WHOLE, 1],
    ['no option', undefined, WHOLE, 0],
    ['the schema again', { marshaller, stream: true }, '{"id":1}', 0],
    ['a marshaller of its own', { marshaller: createMarshaller(), stream: true }, WHOLE, 0],
  ])(
    'after a schema, pooledJson() with %s warns as it should',
    async (_how, options, text, count) => {
      const warnings = []
      const note = (warning) =>
        warning.code === 'POOLED_JSON_SCHEMA_OFF' && warnings.push(warning.message)
      process.on('warning', note)
      onTestFinished(() => process.off('warning', note))
      const request = await serveBody([pooledJson({ marshaller }), pooledJson(options)], () =>
        JSON.parse(WHOLE),
      )
      for (let n = 0; n < 3; n++) expect((await request()).text).toBe(text)
      await turn()
      expect(warnings).toEqual(
        Array(count).fill(expect.stringContaining('pooledJson({ marshaller, stream: true })')),
      )
    },
  )
})
