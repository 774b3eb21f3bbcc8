import type { Response } from './response.js'

const NODE_MAJOR = Number.parseInt(process.versions.node, 10)

/**
 * Express replaces each response's prototype. Before Node 24, every property that is added after that creates a new
 * hidden class, at about 3 µs each. Deleting a property switches the response to V8's dictionary mode, in which our
 * properties and Express's own are cheap to add.
 */
export function prepareForProperties(response: Response): void {
  if (NODE_MAJOR >= 24 || !Object.hasOwn(response, 'req')) return
  const { req } = response
  if (Reflect.deleteProperty(response, 'req')) Reflect.set(response, 'req', req)
}
