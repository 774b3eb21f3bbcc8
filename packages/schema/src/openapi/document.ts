import { pointerStep } from '@pooled-json/core/for-schemas'
import { type Document, libraryOf, type Reading } from '../read/documents.js'
import {
  below,
  invalid,
  type Location,
  notFound,
  schemaError,
  TOP,
  unsupported,
} from '../read/faults.js'
import { isKeywords, type Keywords, type RawSchema } from '../read/keywords.js'
import { entryOf, type Library } from '../read/library.js'
import { Linker } from '../read/link.js'
import { MODULE_PROBLEM } from '../read/recognize.js'
import { snapshot } from '../read/snapshot.js'

/** An object of the document, and where it stands. */
export interface Node extends Location {
  readonly value: Keywords
}

/** The caller's OpenAPI document, while it is being read. */
export class ApiDocument {
  readonly root: Node
  readonly #library: Library

  constructor(
    document: unknown,
    private readonly named: readonly Document[],
    private readonly isLenient: boolean,
  ) {
    this.root = { ...TOP, value: checked(document) }
    this.#library = libraryOf([
      ...named,
      { name: '', source: document, schema: Object.create(null) },
    ])
    const schemas = this.child(this.child(this.root, 'components'), 'schemas')?.value ?? {}
    for (const [name, schema] of Object.entries(schemas).reverse()) {
      if (isKeywords(schema))
        this.#library.components.set(schema, `#/components/schemas${pointerStep(name)}`)
    }
  }

  /** The object under `key`, or `undefined` if there is none. */
  child(parent: Node | undefined, key: string): Node | undefined {
    if (parent === undefined || !Object.hasOwn(parent.value, key)) return undefined
    return parent.value[key] === undefined
      ? undefined
      : toNode(parent.value[key], below(parent, key))
  }

  /** The node, and then each that its `$ref` leads to. */
  chain(start: Node): Node[] {
    const nodes = [start]
    for (let node = start; typeof node.value.$ref === 'string'; nodes.push(node)) {
      const { $ref } = node.value
      const found = this.#library.locate($ref, node)
      if (found === undefined) throw notFound(node, $ref)
      if (nodes.some(({ value }) => value === found.value)) {
        throw schemaError(
          'ERR_SCHEMA_REF',
          below(node, '$ref'),
          `${JSON.stringify($ref)} leads back to itself`,
        )
      }
      node = toNode(found.value, found)
    }
    return nodes
  }

  /** Copies the schema at a place, so that its `$id` and anchors can be found. */
  schemaAt(at: Location): RawSchema {
    return this.#library.schemaAt(at) ?? snapshot(undefined, at)
  }

  read(at: Location): Reading {
    const schema = this.schemaAt(at)
    const isOpenApi30 = /^3(?:\.0|$)/.test(`${this.root.value.openapi}`)
    const rule = new Linker({ isLenient: this.isLenient, isOpenApi30 }).link(schema)
    const root =
      typeof schema === 'boolean' ? { ...at, schema, uses: new Set<never>() } : entryOf(schema).part
    return { rule, root, named: this.named }
  }
}

function toNode(value: unknown, { name, pointer }: Location): Node {
  if (isKeywords(value)) return { name, pointer, value }
  throw invalid({ name, pointer }, 'it must be an object')
}

function checked(document: unknown): Keywords {
  const refuse = (problem: string): never => {
    throw invalid(TOP, problem)
  }
  if (typeof document === 'string' || ArrayBuffer.isView(document)) {
    refuse(
      'it is text; parse it first, with JSON.parse or a YAML parser such as the package "yaml"',
    )
  }
  if (!isKeywords(document)) return refuse('it must be a parsed OpenAPI document')
  if (typeof document.then === 'function') refuse('it is a Promise; await it')
  if (document.swagger !== undefined) {
    const problem = 'it is Swagger 2; convert it to OpenAPI 3 first, as with swagger2openapi'
    throw unsupported(TOP, problem)
  }
  if (document.openapi === undefined) {
    if (isKeywords(document.default)) refuse(MODULE_PROBLEM)
    refuse('it has no "openapi" version; pass an OpenAPI 3 document, or use compileSchema')
  }
  if (/^3(?:\.[012](?:\.|$)|$)/.test(`${document.openapi}`)) return document
  throw unsupported(
    below(TOP, 'openapi'),
    'only OpenAPI 3.2, 3.0 and 3.1 are read; convert it first',
  )
}
