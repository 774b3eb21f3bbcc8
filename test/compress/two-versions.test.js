// Two releases may be installed in one app, and must not take each other's wrappers for their own.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import express from 'express'
import { expect, test } from 'vitest'
import { ROOT } from '../support/child.js'
import { accepting, decoded } from '../support/compressing.js'
import { serve } from '../support/http.js'
import { rows } from '../support/rows.js'
import { linkedFolder } from '../support/scratch.js'

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const require = createRequire(import.meta.url)
const copy = linkedFolder()
cpSync(join(ROOT, 'dist'), copy, { recursive: true })
const files = readdirSync(copy, { recursive: true }).filter((file) => file.endsWith('.cjs'))
const keys = files.flatMap((file) => {
  const code = readFileSync(join(copy, file), 'utf8')
  writeFileSync(join(copy, file), code.replaceAll(`.${version}.`, '.99.0.0.'))
  return code.match(/Symbol\.for\(.pooled-json[^)]*/g) ?? []
})
const entriesIn = (folder) => ({
  compression: require(join(folder, 'compression/index.cjs')),
  pooledJson: require(join(folder, 'express/index.cjs')).pooledJson,
})

test('every global key holds the version', () => {
  expect(keys.map((key) => key.includes(`.${version}.`))).toEqual([true, true, true])
})

test.each([1, 100, 5000])('%i rows pass one version and then the other', async (count) => {
  const dropIn = entriesIn(copy).compression()
  const forJson = entriesIn(join(ROOT, 'dist')).pooledJson({ compress: 'gzip' })
  for (const stack of [
    [dropIn, forJson],
    [forJson, dropIn],
  ]) {
    const request = await serve(express().use(stack, (_req, res) => res.json(rows(count))))
    const answer = await request('/', accepting('gzip'))
    expect(answer.headers['content-encoding']).toBe(count > 1 ? 'gzip' : undefined)
    expect(decoded(answer) === JSON.stringify(rows(count))).toBe(true)
  }
})
