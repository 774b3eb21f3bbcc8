import { writeFileSync } from 'node:fs'
import type { Report, Table } from '../report/table.js'
import { FOLDER, isNamed, majorOf, type Results, type Use } from './results.js'
import { combine } from './runs.js'

/** The results, in which new runs take the place of their tables. Several runs of one table become one. */
export function withRuns(results: Results, runs: readonly Report[]): Results {
  const renewed = new Map(results)
  for (const node of new Set(runs.map(majorOf))) {
    const own = runs.filter((run) => majorOf(run) === node)
    const all = own.flatMap(({ tables }) => tables)
    const tables = new Map(results.get(node)?.tables.map((table) => [table.id, table]))
    for (const { id } of all) tables.set(id, combine(all.filter((table) => table.id === id)))
    renewed.set(node, { ...own[0]!, tables: [...tables.values()] })
  }
  return renewed
}

/** Saves what the docs use, in one file for each Node. Each row has a line, so that a diff can be read. */
export function store(results: Results, uses: readonly Use[]): void {
  for (const [node, { tables, ...machine }] of results) {
    const kept = tables.flatMap((table) => {
      const own = uses.filter(({ id, nodes }) => id === table.id && (nodes?.includes(node) ?? true))
      return own.length === 0 ? [] : textOf(usedPartOf(table, own))
    })
    const text = `${oneLine(machine).slice(0, -1)},"tables":[\n${kept.sort().join(',\n')}\n]}\n`
    writeFileSync(new URL(`node-${node}.json`, FOLDER), text)
  }
}

function usedPartOf({ id, title, columns, rows, series }: Table, uses: readonly Use[]): Table {
  const isUsed = (name: string): boolean => uses.some((use) => use.columns?.includes(name) ?? true)
  const names = Object.keys(columns).filter(
    (name, n) => n === 0 || columns[name] === 'text' || isUsed(name),
  )
  const pick = <Value>(all: Readonly<Record<string, Value>>): Record<string, Value> =>
    Object.fromEntries(names.map((name) => [name, all[name]!]))
  const curves = Object.entries(series ?? {}).filter(([name]) =>
    uses.some((use) => use.series?.test(name)),
  )
  return {
    id,
    title,
    notes: [],
    columns: pick(columns),
    rows: rows.filter((row) => uses.some((use) => isNamed(row, use.rows))).map(pick),
    series: Object.fromEntries(curves),
  }
}

function textOf({ rows, series = {}, ...head }: Table): string {
  const lines = (all: readonly string[]): string => all.map((line) => `\n  ${line}`).join(',')
  const curves = Object.entries(series).map(([name, curve]) => `${oneLine(name)}:${oneLine(curve)}`)
  const drawn = curves.length === 0 ? '' : `,"series":{${lines(curves)}\n}`
  return `${oneLine(head).slice(0, -1)},"rows":[${lines(rows.map(oneLine))}\n]${drawn}}`
}

/** No figure is good for more than four digits. */
function oneLine(value: unknown): string {
  return JSON.stringify(value, (_key, each) =>
    typeof each === 'number' ? Number(each.toPrecision(4)) : each,
  )
}
