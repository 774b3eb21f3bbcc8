import { Buffer } from 'node:buffer'
import { addAbortSignal, type Readable } from 'node:stream'
import { type Engine, walkerEngine } from './engine.js'
import { copyInto } from './strategy/target.js'
import { Cursors } from './stream/cursors.js'
import { gatheredStream, inChunks, withoutCursors } from './stream/gathered.js'
import { escapeWithin } from './tape/html.js'
import { tooLargeFault, undefinedFault } from './value/fault.js'
import type { Guide } from './value/guide.js'
import { toPlainData } from './value/plain-data.js'
import { reformats, type Settings } from './value/settings.js'

/** Describes how a schema is enforced. At least one of `guide` and `stringify` must be set. */
export interface Enforcement {
  /** The schema in the form that the walker follows. With `stringify`, the walker runs on its parsed output. */
  readonly guide: Guide | undefined
  /** Another library's serializer. It returns `undefined` for a value that has no JSON form. */
  readonly stringify: ((value: unknown) => string | undefined) | undefined
  /** This is called with each complete result before it is returned or streamed, and may throw. */
  readonly check: ((bytes: Buffer) => void) | undefined
}

export function schemaEngine(settings: Settings, enforcement: Enforcement): Engine {
  const { guide, stringify, check } = enforcement
  const walker = walkerEngine(settings, guide)
  if (stringify === undefined && check === undefined) return walker
  let isStringifying = false

  function write(value: unknown): Buffer {
    if (stringify === undefined) return walker.marshal(value)
    let text: string | undefined
    const wasStringifying = isStringifying
    try {
      isStringifying = true
      text = stringify(value)
    } finally {
      isStringifying = wasStringifying
    }
    if (text === undefined) throw undefinedFault().toError('')
    if (guide === undefined && !reformats(settings)) return finished(Buffer.from(text), settings)
    return walker.marshal(toPlainData(Buffer.from(text), 'leave out coerce'))
  }

  function checked(bytes: Buffer): Buffer {
    check?.(bytes)
    return bytes
  }

  async function gather(value: unknown, cursors: Cursors, signal: AbortSignal): Promise<Buffer> {
    if (stringify !== undefined) return write(await withoutCursors(value, cursors))
    return Buffer.concat(
      await addAbortSignal(signal, walker.stream(value, false, cursors)).toArray(),
    )
  }

  function stream(value: unknown, lines: boolean, earlier?: Cursors): Readable {
    const cursors = new Cursors(earlier)
    cursors.adopt(value)
    return gatheredStream(cursors, async (signal) => {
      const bytes = checked(await gather(value, cursors, signal))
      if (!lines) return inChunks(bytes)
      const unshaped = { ...settings, replacer: undefined, allowedKeys: undefined }
      const data = toPlainData(bytes, 'leave out coerce and validate')
      return walkerEngine(unshaped, undefined).stream(data, true)
    })
  }

  const marshal = (value: unknown): Buffer => checked(write(value))
  return {
    settings,
    hasSchema: true,
    marshal,
    marshalForSocket: marshal,
    marshalInto: (value, target, offset) => copyInto(marshal(value), target, offset),
    stream,
    begin: stream,
    standing: () => (isStringifying ? 'covered' : walker.standing()),
    remake: (other: Settings): Engine => schemaEngine(other, enforcement),
  }
}

/** Applies `escapeHtml` and `maxBytes`, which need no walk, to another library's output, and counts it in the stats. */
function finished(written: Buffer, { escapeHtml, maxBytes, pool }: Settings): Buffer {
  const bytes = escapeHtml ? escapeWithin(written, maxBytes, 0) : written
  if (maxBytes !== undefined && bytes.length > maxBytes) throw tooLargeFault(maxBytes).toError('')
  pool.tally.count(bytes.length, 'options')
  return bytes
}
