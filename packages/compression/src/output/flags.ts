import type { ServerResponse } from 'node:http'

// While a compressor sits between the app and the connection, the response's `writable*` properties describe the
// connection. These getters make them describe what the app has written instead. Without them, `Writable.toWeb` would
// drop a chunk because of `writableNeedDrain`, and Fastify would respond twice because of `writableEnded`.

/** What the getters need to know about the output side of the compressor. `Downstream` implements it. */
interface Connection {
  readonly response: ServerResponse
  /** Whether the app has called `end`, but the underlying `end` has not been called yet. */
  readonly isEnding: boolean
  /** Whether to report the real values, because Node or earlier middleware is reading them, or compression is over. */
  readonly showsRealFlags: boolean
}

interface Body {
  readonly needsDrain: boolean
  /** How many bytes are buffered in the compressor. */
  readonly waitingLength: number
}

const CONNECTION: unique symbol = Symbol('connection')
const BODY: unique symbol = Symbol('body')

type Flag = 'writableNeedDrain' | 'writableLength' | 'writableEnded'
type Flagged = ServerResponse & { [CONNECTION]?: Connection; [BODY]?: Body }

/**
 * All responses share these getters. V8 keeps a getter in the old generation, so a closure for each response would
 * keep everything that it references alive there too.
 */
const GETTERS = {
  writableNeedDrain: getterOf('writableNeedDrain', (_connection, body) => body.needsDrain),
  writableLength: getterOf('writableLength', lengthOf),
  writableEnded: getterOf('writableEnded', ({ isEnding }) => isEnding),
}

export function reportBackpressure(connection: Connection, body: Body): void {
  ;(connection.response as Flagged)[BODY] = body
  override(connection, 'writableNeedDrain')
  override(connection, 'writableLength')
}

export function reportEnding(connection: Connection): void {
  override(connection, 'writableEnded')
}

function lengthOf({ response, isEnding }: Connection, body: Body): number {
  const real = realFlag(response, 'writableLength')
  // Node 24 and later read this getter themselves, and emit the connection's `drain` only if it returns 0.
  if (real === 0 && realFlag(response, 'writableNeedDrain')) return 0
  const length = real + body.waitingLength
  if (isEnding) return length
  // As in Node, a length at the high-water mark implies that `drain` will follow, and 0 implies that it will not.
  return body.needsDrain
    ? Math.max(length, 1)
    : Math.min(length, response.writableHighWaterMark - 1)
}

function getterOf(
  flag: Flag,
  forApp: (connection: Connection, body: Body) => unknown,
): PropertyDescriptor {
  function get(this: Flagged): unknown {
    const connection = this[CONNECTION]!
    if (connection.showsRealFlags) return realFlag(connection.response, flag)
    return forApp(connection, this[BODY]!)
  }
  return { configurable: true, get }
}

/** Reads a property through Node's getter, whatever has been defined on the response itself. */
export function realFlag<Name extends keyof ServerResponse>(
  response: ServerResponse,
  flag: Name,
): ServerResponse[Name] {
  return Reflect.get(Object.getPrototypeOf(response), flag, response)
}

function override(connection: Connection, flag: Flag): void {
  const response: Flagged = connection.response
  // A mock response has the flag as an own property, which is left alone.
  if (Object.hasOwn(response, flag)) return
  response[CONNECTION] = connection
  Object.defineProperty(response, flag, GETTERS[flag])
}
