import type { ServerResponse } from 'node:http'

// While a compressor stands between a writer and the connection, the response's flags would tell of the
// connection. `Writable.toWeb` would drop a piece by `writableNeedDrain`, and Fastify answer twice by `writableEnded`.

const WRITER: unique symbol = Symbol('writer')

/** What each says to the writer, or `undefined` while the response's own is right. */
export interface Writer {
  readonly response: ServerResponse
  readonly writableNeedDrain: boolean | undefined
  readonly writableLength: number | undefined
  readonly writableEnded: boolean | undefined
}

type Flag = Exclude<keyof Writer, 'response'>
type Flagged = ServerResponse & { [WRITER]?: Writer }

/** All responses share these. V8 keeps a getter in the old generation, with all that it holds. */
const GETTERS = {
  writableNeedDrain: getterOf('writableNeedDrain'),
  writableLength: getterOf('writableLength'),
  writableEnded: getterOf('writableEnded'),
}

function getterOf(flag: Flag): PropertyDescriptor {
  function get(this: Flagged): unknown {
    const writer = this[WRITER]!
    return writer[flag] ?? ofConnection(writer.response, flag)
  }
  return { configurable: true, get }
}

export function ofConnection<Name extends Flag>(
  response: ServerResponse,
  flag: Name,
): ServerResponse[Name] {
  return Reflect.get(Object.getPrototypeOf(response), flag, response)
}

export function follow(writer: Writer, flag: Flag): void {
  const response: Flagged = writer.response
  // A mock keeps it as a field.
  if (Object.hasOwn(response, flag)) return
  response[WRITER] = writer
  Object.defineProperty(response, flag, GETTERS[flag])
}
