import { isLineType } from '@pooled-json/http'

let compressible: ((type: unknown) => boolean | undefined) | undefined

/**
 * Loads the `compressible` package on first use. Its table of MIME types takes longer to load than all of
 * pooled-json, and `pooledJson()` does not need it.
 */
export function loadTypes(): NonNullable<typeof compressible> {
  compressible ??= require('compressible')
  return compressible!
}

/**
 * The default filter. It returns whether the response's `Content-Type` is worth compressing.
 *
 * @example
 * compression({ filter: (req, res) => !req.headers['x-plain'] && compression.filter(req, res) })
 */
export function filter(_request: unknown, response: { getHeader(name: string): unknown }): boolean {
  const type = response.getHeader('content-type')
  return loadTypes()(type) === true || isLineType(type)
}
