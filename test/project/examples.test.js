import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT, run } from '../support/child.js'
import { clientFor, until } from '../support/http.js'

const fileOf = (name) => join(ROOT, `examples/dist/${name}.js`)

/** Starts an example, and returns a client for each address that it prints, once it has `count`. */
async function start(name, count) {
  const env = { ...process.env, PORT: '0', METRICS_PORT: '0' }
  const child = spawn(process.execPath, [fileOf(name)], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill())
  const ports = []
  createInterface(child.stdout).on('line', (line) => ports.push(new URL(line).port))
  await until(() => ports.length === count)
  return ports
}

test('the demo shows the same bytes, and what gzip costs', async () => {
  const { stdout } = await run(process.execPath, [fileOf('demo')])
  expect(stdout).toContain('plain data: the same bytes')
  expect(stdout).toContain('with Dates: the same bytes')
  expect(stdout).toMatch(/zlib: \d+ bytes in \d+ µs\n +pooled-json: \d+ bytes in \d+ µs/)
})

test.each(['express', 'koa'])('the %s example serves its three routes', async (name) => {
  const request = clientFor((await start(name, 1))[0])
  expect((await request('/status')).text).toBe('{"users":100}')
  for (const [path, count] of [
    ['/users', 100],
    ['/export', 100_000],
  ]) {
    const users = JSON.parse((await request(path)).text)
    expect(users).toHaveLength(count)
    expect(users[1]).toEqual({ id: 1, name: 'User 1', createdAt: '1970-01-02T00:00:00.000Z' })
  }
})

test('the cluster example serves the sum of its workers to Prometheus', async () => {
  const ports = await start('cluster', 3)
  const [app, primary] = [true, false].map((isShared) =>
    clientFor(
      ports.find((port) => ports.filter((other) => other === port).length > 1 === isShared),
    ),
  )
  const workers = new Set()
  for (let i = 0; i < 10; i++) workers.add((await app('/status')).text)
  expect(workers.size).toBe(2)
  const lines = (await primary('/metrics')).text.split('\n')
  expect(lines).toContain('pooled_json_result_bytes_count 10')
  expect(lines).toContain('pooled_json_result_bytes_bucket{le="63"} 10')
  expect(lines).toContain('pooled_json_result_bytes_bucket{le="+Inf"} 10')
  expect(lines).toContain('pooled_json_acquisitions_total{result="miss"} 2')
})

test('the export example sends a real table as JSON and as NDJSON, also after an abort', async () => {
  const request = clientFor((await start('export', 1))[0])
  ;(await request.open('/users.json')).destroy()
  const users = JSON.parse((await request('/users.json')).text)
  expect(users).toHaveLength(50_000)
  expect(users[1]).toEqual({ id: 1, name: 'User 1', createdAt: '1970-01-02T00:00:00.000Z' })
  const lines = (await request('/users.ndjson')).text.trimEnd().split('\n')
  expect(lines.map((line) => JSON.parse(line))).toEqual(users)
})

test('the OpenAPI example strips what is described, and refuses what is not', async () => {
  const request = clientFor((await start('openapi', 1))[0])
  expect((await request('/v1/users/1')).text).toBe('{"id":1,"name":"User 1"}')
  expect((await request('/v1/users/1000')).status).toBe(404)
  expect(await request('/v1/debug')).toMatchObject({
    status: 500,
    text: expect.stringContaining('/v1/debug'),
  })
})
