import type { ServerResponse } from 'node:http'

// While a compressor stands between a writer and the connection, two of the response's flags would tell
// of the connection. `Writable.toWeb` drops a piece by the one, and Fastify answers twice by the other.

const WRITER: unique symbol = Symbol('writer')

type Flag = 'writableNeedDrain' | 'writableEnded'
type Flagged = ServerResponse & { [WRITER]?: Writer }

/** What each flag says to the writer, or `undefined` while the response's own is right. */
export interface Writer extends Readonly<Record<Flag, boolean | undefined>> {
  readonly response: ServerResponse
}

/** All responses share these. V8 keeps a getter in the old generation, with all that it holds. */
const GETTERS = {
  writableNeedDrain: getterOf('writableNeedDrain'),
  writableEnded: getterOf('writableEnded'),
}

function getterOf(flag: Flag): PropertyDescriptor {
  function get(this: Flagged): unknown {
    const writer = this[WRITER]!
    return writer[flag] ?? Reflect.get(Object.getPrototypeOf(writer.response), flag, this)
  }
  return { configurable: true, get }
}

export function follow(writer: Writer, flag: Flag): void {
  const response: Flagged = writer.response
  // A mock keeps it as a field.
  if (Object.hasOwn(response, flag)) return
  response[WRITER] = writer
  Object.defineProperty(response, flag, GETTERS[flag])
}
