import { isLineType } from '@pooled-json/http'

let compressible: ((type: unknown) => boolean | undefined) | undefined

/** Its table of types takes longer to load than all of pooled-json, and `pooledJson()` has no use for it. */
export function loadTypes(): NonNullable<typeof compressible> {
  compressible ??= require('compressible')
  return compressible!
}

/**
 * The default filter: whether the response's `Content-Type` is worth compressing.
 *
 * @example
 * compression({ filter: (req, res) => !req.headers['x-plain'] && compression.filter(req, res) })
 */
export function filter(_request: unknown, response: { getHeader(name: string): unknown }): boolean {
  const type = response.getHeader('content-type')
  return loadTypes()(type) === true || isLineType(type)
}
