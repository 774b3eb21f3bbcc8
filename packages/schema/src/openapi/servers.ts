import { below, invalid, type Location, TOP } from '../read/faults.js'
import { isKeywords } from '../read/keywords.js'
import type { Node } from './document.js'

/** What a server's URL puts before the document's paths. */
export interface Base {
  readonly path: string
  readonly at: Location
}

/** Those of an operation's servers. The list of the first node that has one counts. */
export function basesOf(nodes: readonly Node[]): Base[] {
  const holder = nodes.find(({ value }) => Array.isArray(value.servers) && value.servers.length > 0)
  if (holder === undefined) return [{ path: '/', at: TOP }]
  return (holder.value.servers as unknown[]).flatMap((server, n) => {
    if (!isKeywords(server)) return []
    const at = below(holder, 'servers', n)
    let urls = [`${server.url ?? '/'}`]
    for (const [name, variable] of Object.entries(server.variables ?? {})) {
      const values = valuesOf(name, variable, below(at, 'variables', name))
      urls = urls.flatMap((url) => values.map((text) => url.replaceAll(`{${name}}`, () => text)))
    }
    return urls.map((url) => ({
      path: url.replace(/^(?:[^/]*\/\/[^/]*|\.(?=\/|$))/, ''),
      at: below(at, 'url'),
    }))
  })
}

/** A variable stands for its default and its choices. Without choices, it also stays a template. */
function valuesOf(name: string, variable: unknown, at: Location): string[] {
  if (!isKeywords(variable)) {
    throw invalid(at, 'a server variable must be an object with a default')
  }
  const values = [variable.default ?? [], variable.enum ?? []].flat().map(String)
  const isOpen = variable.enum === undefined && !values.some((text) => text.includes('//'))
  return isOpen ? [...values, values[0]?.startsWith('/') ? `/{${name}}` : `{${name}}`] : values
}
