import { pointerStep } from '@pooled-json/core/for-schemas'
import type { Reading } from '../read/documents.js'
import { schemaError } from '../read/faults.js'
import { isKeywords } from '../read/keywords.js'
import type { ApiDocument, Node } from './document.js'
import { essenceOf, mayBeJson } from './media.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const STATUS = /^(?:[1-5](?:\d\d|xx)|default)$/i

/** One of a response's JSON media types. */
export interface Media {
  /** As the document has it, in lower case. */
  readonly type: string
  /** The type without its parameters. */
  readonly essence: string
  /** `undefined` if the document gives no schema, and so allows anything. */
  readonly reading: Reading | undefined
}

export interface Operation {
  readonly id: string | undefined
  /** In upper case. */
  readonly method: string
  readonly path: string
  /** The paths of its servers. */
  readonly bases: readonly string[]
  /** By status, range or `default`, in lower case. */
  readonly responses: ReadonlyMap<string, readonly Media[]>
}

export function readOperations(document: ApiDocument): Operation[] {
  const { root } = document
  return document.children(document.child(root, 'paths')).flatMap(([path, start]) => {
    const items = document.chain(start)
    return METHODS.flatMap((method) => {
      const node = items.map((item) => document.child(item, method)).find(Boolean)
      if (node === undefined) return []
      const { operationId } = node.value
      return {
        id: typeof operationId === 'string' ? operationId : undefined,
        method: method.toUpperCase(),
        path,
        bases: basesOf([node, ...items, root]),
        responses: new Map(readResponses(document, node)),
      }
    })
  })
}

function readResponses(document: ApiDocument, operation: Node): [string, Media[]][] {
  return document.children(document.child(operation, 'responses')).map(([status, start]) => {
    if (!STATUS.test(status)) {
      throw schemaError('ERR_SCHEMA_INVALID', start, "its key must be like 200, '4XX' or 'default'")
    }
    const response = document.chain(start).at(-1)!
    if (response.value.schema !== undefined && response.value.content === undefined) {
      const problem = 'it has a schema as in Swagger 2; put that under "content" and a media type'
      throw schemaError('ERR_SCHEMA_INVALID', response, problem)
    }
    const content = document.children(document.child(response, 'content'))
    const media = content
      .filter(([type]) => mayBeJson(essenceOf(type)))
      .map(([type, node]) => readMedia(document, type, node))
    return [status.toLowerCase(), media]
  })
}

function readMedia(document: ApiDocument, type: string, start: Node): Media {
  const { name, pointer, value } = start
  const stray = Object.keys(value).find(
    (key) => !/^(?:schema|examples?|encoding|description|x-.*)$/s.test(key),
  )
  if (stray !== undefined && !('schema' in value)) {
    const at = { name, pointer: pointer + pointerStep(stray) }
    throw schemaError('ERR_SCHEMA_INVALID', at, 'a media type has its schema under "schema"')
  }
  const reading =
    'schema' in value ? document.read({ name, pointer: `${pointer}/schema` }) : undefined
  return { type: type.toLowerCase(), essence: essenceOf(type), reading }
}

/** The nearest list of servers counts. A variable stands for its default, and for each of its choices. */
function basesOf(nodes: readonly Node[]): string[] {
  const lists = nodes.map(({ value }) => value.servers)
  const servers = lists.find((list) => Array.isArray(list) && list.length > 0) as
    | unknown[]
    | undefined
  const urls = (servers ?? [{}]).filter(isKeywords).flatMap(({ url = '/', variables }) => {
    let expanded = [`${url}`]
    for (const [name, variable] of Object.entries(variables ?? {})) {
      const values = [variable.default ?? [], variable.enum ?? []].flat()
      expanded = expanded.flatMap((each) =>
        values.map((text) => each.replaceAll(`{${name}}`, () => text)),
      )
    }
    return expanded
  })
  return [...new Set(urls.map((url) => url.replace(/^(?:[^/]*\/\/[^/]*|\.(?=\/|$))/, '')))]
}
