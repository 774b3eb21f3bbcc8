import { isLineType } from '@pooled-json/http/responses'
import type { Reading } from '../read/documents.js'
import { below, Faults, invalid, type Location } from '../read/faults.js'
import { Type } from '../read/json-types.js'
import { standIn } from '../read/rule.js'
import type { ApiDocument, Node } from './document.js'
import { essenceOf, mayBeJson } from './media.js'
import { type Base, basesOf } from './servers.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const MEDIA_KEY = /^(?:schema|itemSchema|examples?|(?:e|itemE|prefixE)ncoding|description|x-.*)$/s
const STATUS = /^(?:[1-5](?:\d\d|xx)|default)$/i

/** One of a response's JSON media types. */
export interface Media {
  /** As the document has it, in lower case. */
  readonly type: string
  /** The type without its parameters. */
  readonly essence: string
  /** `undefined` if the document gives no schema, and so allows anything. */
  readonly reading: Reading | undefined
  /** Whether the document describes one item, and `reading` is a list of those. */
  readonly isByItem: boolean
  readonly at: Location
}

export interface Operation {
  readonly id: string | undefined
  /** The document's own object, which several paths may refer to. */
  readonly source: object
  /** In upper case. */
  readonly method: string
  readonly path: string
  readonly at: Location
  readonly bases: readonly Base[]
  /** By status, range or `default`, in lower case. */
  readonly responses: ReadonlyMap<string, readonly Media[]>
}

/** As findings and the audit name it. */
export function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`
}

/** Throws the faults of all operations together. */
export function readOperations(document: ApiDocument): Operation[] {
  const faults = new Faults()
  const paths = document.child(document.root, 'paths')
  /** Reads each child by itself, so that a fault in one does not hide those of the others. */
  const eachOf: EachOf = (parent, read) =>
    Object.keys(parent?.value ?? {})
      .filter((key) => !key.startsWith('x-'))
      .flatMap((key) => {
        const child = faults.attempt(() => document.child(parent, key))
        return (child && faults.attempt(() => read(key, child))) ?? []
      })
  const operations = eachOf(paths, (path, start) => {
    const items = document.chain(start)
    const others = items.flatMap((item) =>
      eachOf(document.child(item, 'additionalOperations'), (method, node) => [
        [method, node] as const,
      ]),
    )
    const usual = METHODS.map(
      (method) =>
        [method, items.map((item) => document.child(item, method)).find(Boolean)] as const,
    )
    return [...usual, ...others].flatMap(([method, node]): Operation[] => {
      if (node === undefined) return []
      const { operationId } = node.value
      const responses = eachOf(document.child(node, 'responses'), (status, response) => [
        [status.toLowerCase(), readResponse(document, status, response, eachOf)] as const,
      ])
      return [
        {
          id: typeof operationId === 'string' ? operationId : undefined,
          source: node.value,
          method: method.toUpperCase(),
          path,
          at: below(node),
          bases: faults.attempt(() => basesOf([node, ...items, document.root])) ?? [],
          responses: new Map(responses),
        },
      ]
    })
  })
  faults.throwIfAny()
  return operations
}

type EachOf = <Item>(parent: Node | undefined, read: (key: string, child: Node) => Item[]) => Item[]

function readResponse(document: ApiDocument, status: string, start: Node, eachOf: EachOf): Media[] {
  if (!STATUS.test(status)) {
    throw invalid(start, "its key must be like 200, '4XX' or 'default'")
  }
  const response = document.chain(start).at(-1)!
  if (response.value.schema !== undefined && response.value.content === undefined) {
    const problem = 'it has a schema as in Swagger 2; put that under "content" and a media type'
    throw invalid(response, problem)
  }
  return eachOf(document.child(response, 'content'), (type, node) =>
    mayBeJson(essenceOf(type)) ? [readMedia(document, type, node)] : [],
  )
}

function readMedia(document: ApiDocument, type: string, start: Node): Media {
  const node = 'schema' in start.value ? start : document.chain(start).at(-1)!
  const { value } = node
  const stray = Object.keys(value).find((key) => !MEDIA_KEY.test(key))
  if (stray !== undefined && !('schema' in value)) {
    throw invalid(below(node, stray), 'a media type has its schema under "schema"')
  }
  const [whole, item] = ['schema', 'itemSchema'].map((key) =>
    key in value ? document.read(below(node, key)) : undefined,
  )
  const essence = essenceOf(type)
  // Before 3.2, documents describe lines either as a list, or by the schema of one line.
  const line = item ?? (isLineType(essence) && whole?.rule.types !== Type.ARRAY ? whole : undefined)
  const reading = line === undefined ? whole : listOf(line, item && whole)
  return {
    type: type.toLowerCase(),
    essence,
    reading,
    isByItem: line !== undefined,
    at: below(node),
  }
}

function listOf(item: Reading, whole: Reading | undefined): Reading {
  const keywords = Object.assign(Object.create(null), { type: 'array' })
  const all = whole === undefined ? [] : [whole.rule]
  return { ...item, rule: standIn({ keywords, rest: item.rule, types: Type.ARRAY, all }) }
}
