import type { ServerResponse } from 'node:http'

// While a compressor stands between the app and the connection, the response's own flags describe the
// connection. These getters make them describe what the app has written. Without them, `Writable.toWeb`
// would drop a piece by `writableNeedDrain`, and Fastify would answer twice by `writableEnded`.

/** What the getters need to know of the way from the compressor to the connection. */
interface Connection {
  readonly response: ServerResponse
  /** Whether the app has called `end`, and the real `end` is still to come. */
  readonly isEnding: boolean
  /** Whether the reader is Node or earlier middleware, or the compressor has finished. */
  readonly showsRealFlags: boolean
}

interface Body {
  readonly needsDrain: boolean
  /** How many bytes wait in the compressor. */
  readonly waitingLength: number
}

const CONNECTION: unique symbol = Symbol('connection')
const BODY: unique symbol = Symbol('body')

type Flag = 'writableNeedDrain' | 'writableLength' | 'writableEnded'
type Flagged = ServerResponse & { [CONNECTION]?: Connection; [BODY]?: Body }

/** All responses share these. V8 keeps a getter in the old generation, with all that it holds. */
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
  // From version 24 on, Node reads this getter itself, and emits the connection's `drain` only at 0.
  if (real === 0 && realFlag(response, 'writableNeedDrain')) return 0
  const length = real + body.waitingLength
  if (isEnding) return length
  // As in Node, a length at the high-water mark promises a `drain`, and one of 0 says that none is due.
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

function realFlag<Name extends Flag>(response: ServerResponse, flag: Name): ServerResponse[Name] {
  return Reflect.get(Object.getPrototypeOf(response), flag, response)
}

function override(connection: Connection, flag: Flag): void {
  const response: Flagged = connection.response
  // A mock keeps the flag as a field.
  if (Object.hasOwn(response, flag)) return
  response[CONNECTION] = connection
  Object.defineProperty(response, flag, GETTERS[flag])
}
