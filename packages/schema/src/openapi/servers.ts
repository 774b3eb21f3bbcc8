import { pointerStep } from '@pooled-json/core/for-schemas'
import { type Location, schemaError } from '../read/faults.js'
import { isKeywords } from '../read/keywords.js'
import type { Node } from './document.js'

/** The paths of an operation's servers. The list of the first node that has one counts. */
export function basesOf(nodes: readonly Node[]): string[] {
  const holder = nodes.find(({ value }) => Array.isArray(value.servers) && value.servers.length > 0)
  if (holder === undefined) return ['/']
  const urls = (holder.value.servers as unknown[]).flatMap((server, n) => {
    if (!isKeywords(server)) return []
    let expanded = [`${server.url ?? '/'}`]
    for (const [name, variable] of Object.entries(server.variables ?? {})) {
      const pointer = `${holder.pointer}/servers/${n}/variables${pointerStep(name)}`
      const values = valuesOf(name, variable, { name: holder.name, pointer })
      expanded = expanded.flatMap((url) =>
        values.map((text) => url.replaceAll(`{${name}}`, () => text)),
      )
    }
    return expanded
  })
  return [...new Set(urls.map((url) => url.replace(/^(?:[^/]*\/\/[^/]*|\.(?=\/|$))/, '')))]
}

/** A variable stands for its default and its choices. Without choices, it also stays a template. */
function valuesOf(name: string, variable: unknown, at: Location): string[] {
  if (!isKeywords(variable)) {
    throw schemaError(
      'ERR_SCHEMA_INVALID',
      at,
      'a server variable must be an object with a default',
    )
  }
  const values = [variable.default ?? [], variable.enum ?? []].flat().map(String)
  const isOpen = variable.enum === undefined && !values.some((text) => text.includes('//'))
  return isOpen ? [...values, values[0]?.startsWith('/') ? `/{${name}}` : `{${name}}`] : values
}
