import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { mongooseSources } from '../data/mongo.js'
import { openPostgres } from '../data/postgres.js'
import { PAGE_SIZE, type Source } from '../data/records.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Cell, Table } from '../report/table.js'

const FULL = { warmUpCalls: 400, rounds: 21, pages: 8 }
const SMOKE = { warmUpCalls: 1, rounds: 1, pages: 1 }
const CONTENDERS = [nativeBytes, marshalWithBuffer]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? SMOKE : FULL
  const postgres = await openPostgres()
  const sources = [...postgres.sources, ...mongooseSources()]
  for (const source of sources) {
    progress(`warming: ${source.name}`)
    const page = await source.page()
    for (let n = 0; n < plan.warmUpCalls; n++) for (const serialize of CONTENDERS) serialize(page)
  }
  const rows: Record<string, Cell>[] = []
  for (const source of sources) {
    progress(`timing: ${source.name}`)
    const [native, ours] = await interleave(CONTENDERS, plan.rounds, (serialize) =>
      timeFreshPages(source, serialize, plan.pages),
    )
    const page = await source.page()
    const bytes = marshalWithBuffer(page)
    if (!bytes.equals(nativeBytes(page))) throw new Error(`Wrong bytes for ${source.name}`)
    rows.push({
      source: source.name,
      size: bytes.length,
      native: median(native!),
      ours: median(ours!),
      speed: ratioOf(native!, ours!),
    })
  }
  await postgres.close()
  return [
    {
      id: 'data',
      title: `Pages of ${PAGE_SIZE} users with their posts, as real libraries give them`,
      notes: ['Only the serializing is timed, and each page is serialized once.'],
      columns: { source: 'text', size: 'bytes', native: 'µs', ours: 'µs', speed: 'ratio' },
      rows,
    },
  ]
}

/** The mean microseconds for a page. */
async function timeFreshPages(
  source: Source,
  serialize: (value: unknown) => Buffer,
  count: number,
): Promise<number> {
  const pages: unknown[] = []
  while (pages.length < count) pages.push(await source.page())
  const start = performance.now()
  for (const page of pages) serialize(page)
  return ((performance.now() - start) * 1000) / count
}
