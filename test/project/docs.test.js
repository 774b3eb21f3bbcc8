import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { withFigures } from '../../benchmarks/dist/publish/markdown.js'
import { readResults } from '../../benchmarks/dist/publish/results.js'
import { ROOT, run } from '../support/child.js'
import { linkedFolder, typeCheck, write } from '../support/scratch.js'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
]
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')

/** Names that a snippet may leave to the reader's own app. */
const STAND_INS = {
  app: "(await import('express')).default()",
  db: '{ async *cursor(_query: string) { yield { id: 1 } } }',
  document: `{ openapi: '3.1.0', paths: { '/user': { get: { operationId: 'getUser' } } },
    components: { schemas: { User: { properties: { id: { type: 'integer' } } } } } }`,
  exportEverything: '(): void => {}',
  listUsers: '(): void => {}',
  user: '{ id: 1 }',
  userList: "{ type: 'array' }",
}

const SNIPPETS = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], n) => {
    const missing = Object.entries(STAND_INS).filter(
      ([name]) => code.includes(name) && !code.includes(`const ${name} `),
    )
    const source = `${missing.map(([name, value]) => `const ${name} = ${value};`).join(' ')}\n${code}\nexport {}`
    return [`${page.replace(/\W/g, '-')}-${n + 1}`, source]
  }),
)
const folder = linkedFolder()

async function compile(name, source) {
  write(join(folder, `${name}.js`), (await transform(source, { loader: 'ts' })).code)
}

async function outputOf(name, source) {
  await compile(name, source)
  return (await run(process.execPath, [`${name}.js`], { cwd: folder })).stdout
}

/** A snippet that reads the default pool needs a new process. The others share one, and load each library once. */
const isAlone = (source) => source.includes('defaultPool')
let shared
async function runTogether() {
  const snippets = SNIPPETS.filter(([, source]) => !isAlone(source))
  await Promise.all(snippets.map((snippet) => compile(...snippet)))
  const steps = snippets.map(
    ([name]) => `console.log('\\0${name}'); await import('./${name}.js').catch(console.log)`,
  )
  const parts = (await outputOf('all', steps.join('\n'))).split('\0').slice(1)
  return new Map(parts.map((part) => part.split(/\n(.*)/s, 2)))
}

test('all snippets type-check', async () => {
  for (const [name, source] of SNIPPETS) write(join(folder, `${name}.ts`), source)
  expect(
    await typeCheck(
      folder,
      SNIPPETS.map(([name]) => `${name}.ts`),
      { skipLibCheck: true },
    ),
  ).toBe('')
})

test.each(SNIPPETS)('%s runs, and prints what its comments say', async (name, source) => {
  shared ??= runTogether()
  expect(isAlone(source) ? await outputOf(name, source) : (await shared).get(name)).toBe(
    [...source.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join(''),
  )
})

const RECIPES = {
  'node:http': 'server',
  fastify: '(await fastify.ready(), fastify.server)',
  hono: "(await import('@hono/node-server')).createAdaptorServer(hono)",
}

test.each(Object.entries(RECIPES))(
  'the recipe with %s serves JSON, and compresses it',
  async (name, server) => {
    const [, source] = SNIPPETS.find(
      ([page, code]) => page.includes('other-servers') && code.includes(`from '${name}'`),
    )
    const client = `const served = ${server}
    await new Promise((resolve) => served.listen(0, '127.0.0.1', resolve))
    const answer = await fetch('http://127.0.0.1:' + served.address().port)
    console.log(answer.headers.get('content-type'), await answer.text())
    if (answer.headers.get('content-encoding') !== 'gzip') console.log('not compressed')
    process.exit()`
    expect(
      await outputOf(
        'recipe',
        `${source.replace('compression()', 'compression({ threshold: 0 })')}\n${client}`,
      ),
    ).toBe('application/json; charset=utf-8 {"id":1}\n')
  },
)

test("the README's app runs as it stands, and answers what its sample shows", async () => {
  const readme = textOf('README.md')
  const [, app] = readme.match(/^```js\n([\s\S]*?)^```/m)
  const [, counter] = readme.match(/the counter `(.+?)`/)
  const client = `await new Promise((resolve) => server.on('listening', resolve))
    const { defaultPool } = await import('pooled-json')
    const { headers } = await fetch('http://127.0.0.1:' + server.address().port + '/users')
    console.log(JSON.stringify([Object.fromEntries(headers), ${counter}, JSON.stringify(users).length]))
    process.exit()`
  const onLoopback = app.replace('app.listen(3000)', "const server = app.listen(0, '127.0.0.1')")
  const [headers, counted, size] = JSON.parse(await outputOf('readme', onLoopback + client))
  const [, shownHeaders] = readme.match(/^```console\n\$.*\n([\s\S]*?)^```/m)
  const pairs = shownHeaders
    .trim()
    .toLowerCase()
    .split('\n')
    .map((line) => line.split(': '))
  expect(headers).toMatchObject(Object.fromEntries(pairs))
  expect(counted).toBe(size)
})

test("the README's first number is that of its table", () => {
  const readme = textOf('README.md')
  const [, saved] = readme.match(/\*\*(\d+% less) CPU time\*\*/)
  expect(readme).toContain(`| JSON API on Express | ${saved} |`)
})

test('the Lambda handler answers in gzip only if the client takes it', async () => {
  const [, source] = SNIPPETS.find(([, code]) => code.includes('isBase64Encoded'))
  const client = `for (const accepted of ['br, gzip;q=0.5', 'gzip;q=0, br', undefined]) {
      const { headers, body, isBase64Encoded } = await handler({ headers: { 'accept-encoding': accepted } })
      const text = isBase64Encoded ? (await import('node:zlib')).gunzipSync(Buffer.from(body, 'base64')) : body
      console.log(headers['Content-Encoding'], String(text))
    }`
  expect(await outputOf('lambda', `${source}\n${client}`)).toBe(
    'gzip {"id":1}\nundefined {"id":1}\nundefined {"id":1}\n',
  )
})

/** As GitHub makes them of headings. */
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(PAGES)('the links of %s lead somewhere, and its figures are the saved ones', (page) => {
  const isBroken = (link) => {
    const [file, anchor] = link.split('#')
    const target = file ? join(dirname(page), file) : page
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  }
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link)
  expect(links.filter(isBroken)).toEqual([])
  expect(withFigures(textOf(page), readResults())).toBe(textOf(page))
})

test('the API page lists every error code', () => {
  const codes = textOf('packages/core/src/check/errors.ts').match(/ERR_\w+/g)
  expect(codes.filter((code) => !textOf('docs/api.md').includes(code))).toEqual([])
})
