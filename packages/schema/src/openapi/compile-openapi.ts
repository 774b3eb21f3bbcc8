import { createMarshaller, type Marshaller } from '@pooled-json/core'
import { codedError, type OptionRules, pointerStep } from '@pooled-json/core/for-schemas'
import { checkedOptions, SCHEMA_RULES, type SchemaOptions } from '../options.js'
import { isLenient, type Reading, takeNamed } from '../read/documents.js'
import { type AuditEntry, audit } from './audit.js'
import { ApiDocument } from './document.js'
import { mediaFor } from './media.js'
import { type Operation, readOperations } from './operations.js'
import { type Request, routedPathsOf, sentPathOf } from './request.js'
import { Responder } from './responder.js'
import { Routes } from './routes.js'

/** Options of `compileOpenApi`: those of `compileSchema`, and these. */
export interface OpenApiOptions extends SchemaOptions {
  /** What stands before the document's paths in a request. Default: the paths of `servers`. */
  basePath?: string | readonly string[] | undefined
  /** What becomes of a successful response that the document does not describe. Default: `'throw'`. */
  unlisted?: 'throw' | 'send' | undefined
}

type Pick = (request: Request, status: number, type: string) => Marshaller

/** A compiled OpenAPI document. It fits the `marshaller` option of `pooledJson`. */
export interface OpenApi {
  /** The marshallers of one operation by status, for a route's own mount. */
  responses(operationId: string): { readonly [status: string]: Marshaller }
  /** The marshaller for one of `components.schemas`. */
  schema(name: string): Marshaller
  /** Lists each place in a response that keeps everything, and each path that no request gets to. */
  audit(): (AuditEntry & { readonly source: string })[]
  /** What the adapters call. It is not public. */
  readonly '~pick': Pick
}

const isPath = (value: unknown): boolean => typeof value === 'string' && /^(?:\/|$)/.test(value)

const RULES: OptionRules<Omit<OpenApiOptions, keyof SchemaOptions>> = {
  basePath: {
    expected: "a path that starts with '/', or a list of them",
    accepts: (value: unknown): boolean => [value].flat().length > 0 && [value].flat().every(isPath),
  },
  unlisted: ['throw', 'send'],
}

/**
 * Puts the response schemas of an OpenAPI 3.0, 3.1 or 3.2 document in force.
 *
 * @example
 * app.use(pooledJson({ marshaller: compileOpenApi(document) }))
 */
export function compileOpenApi(document: object, options?: OpenApiOptions): OpenApi {
  const given = checkedOptions('compileOpenApi', options, { ...SCHEMA_RULES, ...RULES })
  given.unions ??= 'fullest'
  const { basePath, unlisted, schemas, pool, bigint, replacer, space, escapeHtml, maxBytes } = given
  const source = new ApiDocument(document, takeNamed(schemas), isLenient(given))
  const components = readComponents(source)
  const operations = readOperations(source)

  const asItIs = createMarshaller({ pool, bigint, replacer, space, escapeHtml, maxBytes })
  const responder = new Responder(given, asItIs, unlisted === 'send')
  const routes = new Routes<Operation>()
  const hidden = new Set<Operation>()
  for (const operation of operations) {
    for (const base of new Set([basePath ?? operation.bases.map(({ path }) => path)].flat())) {
      const twin = routes.add(operation.method, `${base}/${operation.path}`, operation)
      if (twin !== undefined && twin.source !== operation.source) hidden.add(operation)
    }
  }
  function find(
    { method = '', route, _matchedRoute }: Request,
    path: string,
  ): Operation | undefined {
    const handlerPath = route?.path ?? _matchedRoute
    const asGet = method === 'HEAD' ? routes.find('GET', path, handlerPath) : undefined
    return asGet ?? routes.find(method, path, handlerPath)
  }

  return {
    '~pick'(request: Request, status: number, type: string): Marshaller {
      const operation =
        find(request, sentPathOf(request)) ??
        routedPathsOf(request)
          .map((path) => find(request, path))
          .find(Boolean)
      return responder.pick(operation, request, status, type)
    },
    responses(operationId: string): Record<string, Marshaller> {
      const operation = operationNamed(operations, operationId)
      const entries = [...operation.responses].flatMap(([status, all]) => {
        const media = mediaFor(all, '') ?? all[0]
        return media === undefined ? [] : [[status, responder.forMedia(media, operation)]]
      })
      // On a mount, the map also minds the response's type, and refuses what is not described.
      const value = (request: Request, status: number, type: string): Marshaller =>
        responder.pick(operation, request, status, type)
      return Object.freeze(Object.defineProperty(Object.fromEntries(entries), '~pick', { value }))
    },
    audit: (): ReturnType<typeof audit> => audit(operations, hidden, given),
    schema(name: string): Marshaller {
      const read = components.get(name) ?? refuse('schema', name, 'is not in components.schemas')
      return responder.forSchema(read())
    },
  }
}

/**
 * Copies each component now, and gives what reads it later. One that no response uses may be faulty
 * without harm, so its error waits until it is asked for.
 */
function readComponents(source: ApiDocument): Map<string, () => Reading> {
  const schemas = source.child(source.child(source.root, 'components'), 'schemas')
  const entries = Object.keys(schemas?.value ?? {}).map((name): [string, () => Reading] => {
    const at = { name: '', pointer: `/components/schemas${pointerStep(name)}` }
    try {
      source.schemaAt(at)
    } catch {
      // Reading it throws the same error again.
    }
    return [name, () => source.read(at)]
  })
  return new Map(entries)
}

function operationNamed(operations: readonly Operation[], id: string): Operation {
  const [operation, ...others] = operations.filter((each) => each.id === id && id !== undefined)
  if (others.some(({ source }) => source !== operation!.source))
    refuse('responses', id, 'is the operationId of several operations; rename one')
  return operation ?? refuse('responses', id, "is no operationId in the document's paths")
}

function refuse(method: string, name: unknown, problem: string): never {
  const message = `${method}: ${JSON.stringify(name)} ${problem}`
  throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
}
