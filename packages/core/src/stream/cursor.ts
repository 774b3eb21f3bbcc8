import { Readable } from 'node:stream'
import { type CursorSource, isAsync, objectModeOf } from '../value/cursor.js'
import { Fault } from '../value/fault.js'

// A `Cursor` wraps one source of items (an object-mode stream, an async iterable or an iterator) from the moment it is
// handed over until it is closed. It decides once how to read the source, and it records the source's first error even
// if nothing is reading yet.

type Step = IteratorResult<unknown>
type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

const END: Step = { done: true, value: undefined }

/** The sources that can be read only once, and that a `Cursor` already owns. */
const claimed = new WeakSet<object>()
/** The streams that count as unread again, because the one item that was read from them was put back with `unshift`. */
const rewound = new WeakSet<object>()

export class Cursor {
  failure: { readonly error: unknown } | undefined = undefined
  /** Whether a reader has been given this cursor. */
  isTaken = false
  readonly #stream: Readable | undefined
  readonly #isOwner: boolean
  #onChange: () => void = ignore
  #onReadable: () => void = ignore
  #read: (() => Step | undefined) | undefined = undefined
  #iterator: AnyIterator | undefined = undefined
  #ready: Step | undefined = undefined
  #isWaiting = false
  #isPartlyRead = false
  #hasEnded = false
  #isClosed = false

  constructor(readonly source: CursorSource) {
    this.#isOwner = !claimed.has(source)
    if (isNodeStream(source) || 'next' in source) claimed.add(source)
    if (!this.#isOwner) this.#fail(spentFault())
    else if (isNodeStream(source)) {
      this.#stream = source
      // This listener is never removed, because some database drivers emit an error twice, or while they close.
      source.on('error', (error) => this.#fail(error))
      if (source.errored) this.#fail(source.errored)
      // An existing `data` listener keeps the stream flowing, so rows would be lost. After the pause, that listener
      // still receives each row when we read it.
      if (source.readableFlowing) source.pause()
    }
  }

  /** Sets the callback that runs when `poll` may have something new, or when the source has failed. */
  listen(onChange: () => void): void {
    this.#onChange = onChange
  }

  /**
   * Returns the next iterator result, or `undefined` if the caller must wait for `onChange`. Throws if the source has
   * failed.
   */
  poll(): Step | undefined {
    const step = this.peek()
    if (this.#isPartlyRead) throw spentFault()
    if (step !== undefined) this.#ready = undefined
    return step
  }

  /** Like `poll`, but it does not consume the item. */
  peek(): Step | undefined {
    if (this.failure !== undefined) throw this.failure.error
    if (this.#ready !== undefined || this.#isWaiting) return this.#ready
    if (this.#isClosed) throw spentFault()
    this.#read ??= this.#open()
    const step = this.#hasEnded ? END : this.#read()
    if (step !== undefined) this.#accept(step)
    return step
  }

  /**
   * Puts a peeked item back into a Node stream, so that another reader gets all of it. Returns `false` if it cannot.
   */
  giveBack(): boolean {
    const stream = this.#stream
    if (stream === undefined || this.#iterator !== undefined || this.#hasEnded) return false
    stream.off('readable', this.#onReadable)
    if (this.#ready !== undefined) stream.unshift(this.#ready.value)
    if (this.#read !== undefined && !this.#isPartlyRead) rewound.add(stream)
    this.#ready = undefined
    return true
  }

  /** Gives up ownership of the source, so that another `Cursor` can be created for it. */
  unclaim(): void {
    if (!this.#isOwner) return
    this.giveBack()
    claimed.delete(this.source)
  }

  close(): void {
    if (this.#isClosed || !this.#isOwner) return
    this.#isClosed = true
    this.#isWaiting = false
    this.#ready = undefined
    const source = this.source as CursorSource & { close?: unknown }
    // A stream is destroyed directly. Its iterator's `return` would wait for a pending read, and does nothing before
    // the first read.
    if (this.#stream !== undefined) quietly(() => this.#stream!.destroy())
    else if (!this.#hasEnded) {
      quietly(() => (this.#iterator ?? iteratorOf(source)).return?.())
      // A database driver's iterator is often a generator, whose `finally` block does not run unless it has started.
      // So the source's own `close` is called too.
      const { close } = source
      if ('next' in source && typeof close === 'function') quietly(() => close.call(source))
    }
    this.#onChange()
  }

  #open(): () => Step | undefined {
    const stream = this.#stream
    if (stream !== undefined && objectModeOf(stream) === false) {
      throw new Fault('ERR_JSON_BYTE_STREAM', 'it is a stream of bytes, not of objects')
    }
    if (stream?.readableEnded || stream?.destroyed) throw stream.errored ?? spentFault()
    this.#isPartlyRead = !rewound.delete(this.source) && wasRead(this.source)
    if (stream === undefined || bringsOwnIterator(stream)) {
      const iterator = iteratorOf(this.source)
      this.#iterator = iterator
      return isAsync(this.source) ? () => this.#request(iterator) : () => iterator.next() as Step
    }
    const onReadable = (): void => this.#onChange()
    this.#onReadable = onReadable
    stream.on('readable', onReadable)
    stream.once('end', () => {
      this.#hasEnded = true
      this.#onChange()
    })
    stream.once('close', () => this.#fail(spentFault()))
    return () => {
      const value: unknown = stream.read()
      return value === null ? undefined : { done: false, value }
    }
  }

  #request(iterator: AnyIterator): undefined {
    const next = Promise.resolve(iterator.next())
    this.#isWaiting = true
    next.then(
      (step) => this.#arrive(step),
      (error: unknown) => this.#fail(error),
    )
    return undefined
  }

  #arrive(step: Step): void {
    if (this.#isClosed) return
    this.#isWaiting = false
    if (Object(step) === step) this.#accept(step)
    else this.#fail(new TypeError('An iterator gave a result that is no object'))
    this.#onChange()
  }

  #accept(step: Step): void {
    this.#ready = step
    if (step.done) this.#hasEnded = true
  }

  #fail(error: unknown): void {
    if (this.failure !== undefined || this.#hasEnded || this.#isClosed) return
    this.failure = { error }
    this.#onChange()
  }
}

export function isNodeStream(source: object): source is Readable {
  const { read, on, destroy } = source as Readable
  return typeof read === 'function' && typeof on === 'function' && typeof destroy === 'function'
}

/**
 * Mongoose's cursor is a stream with its own iterator, which bypasses the stream's buffer. That iterator is
 * preferable, because the stream treats any falsy item as the end. It is only safe while nothing has been read into
 * the buffer.
 */
function bringsOwnIterator(stream: Readable): boolean {
  return 'next' in stream && stream.readableFlowing === null && !stream.readableDidRead
}

/** Whether anyone has already read from the source. Only a Node stream or a web stream can report that. */
function wasRead(source: object): boolean {
  const isStream = isNodeStream(source) || source instanceof ReadableStream
  return isStream && Readable.isDisturbed(source as Readable)
}

function iteratorOf(source: CursorSource): AnyIterator {
  if (!isAsync(source)) return source
  if (!(source instanceof ReadableStream)) return source[Symbol.asyncIterator]()
  // A reader is used, because a web stream's own iterator would not cancel the stream while a read is pending.
  const reader = source.getReader()
  return {
    next: () => reader.read() as Promise<Step>,
    return: () => reader.cancel().then(() => END),
  }
}

function spentFault(): Fault {
  return new Fault('ERR_JSON_CURSOR', 'a cursor was read before, or was closed before its last row')
}

function ignore(): void {}

/**
 * Ignores any error from closing a source. The body is already sent, failing or abandoned, so nobody could handle it.
 */
function quietly(action: () => unknown): void {
  try {
    Promise.resolve(action()).catch(ignore)
  } catch {}
}
