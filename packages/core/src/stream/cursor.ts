import { Readable } from 'node:stream'
import { type CursorSource, isAsync, objectModeOf } from '../value/cursor.js'
import { Fault } from '../value/fault.js'

// One source, from the moment at which it is handed over until it is closed. It is read in one way,
// which is chosen once, and its first failure stands whether or not anyone is reading.

type Step = IteratorResult<unknown>
type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

const END: Step = { done: true, value: undefined }

/** Sources that can be read only once, and that have an owner already. */
const claimed = new WeakSet<object>()
/** Streams that are whole again, since the one item that was read from them has been put back. */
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
      // The listener stays for good: some drivers emit an error twice, or while they close.
      source.on('error', (error) => this.#fail(error))
      if (source.errored) this.#fail(source.errored)
      // A listener for `data` would let rows go by. It still hears of each as that is read.
      if (source.readableFlowing) source.pause()
    }
  }

  /** Sets what is called when `poll` may have something new, or the source has failed. */
  listen(onChange: () => void): void {
    this.#onChange = onChange
  }

  /** The next item or the end, or `undefined` until `onChange` is called. Throws a failure. */
  poll(): Step | undefined {
    const step = this.peek()
    if (this.#isPartlyRead) throw spentFault()
    if (step !== undefined) this.#ready = undefined
    return step
  }

  /** Like `poll`, but the same item comes again. */
  peek(): Step | undefined {
    if (this.failure !== undefined) throw this.failure.error
    if (this.#ready !== undefined || this.#isWaiting) return this.#ready
    if (this.#isClosed) throw spentFault()
    this.#read ??= this.#open()
    const step = this.#hasEnded ? END : this.#read()
    if (step !== undefined) this.#accept(step)
    return step
  }

  /** Hands a stream that was only peeked at to another reader. Returns `false` if it cannot. */
  giveBack(): boolean {
    const stream = this.#stream
    if (stream === undefined || this.#iterator !== undefined || this.#hasEnded) return false
    stream.off('readable', this.#onReadable)
    if (this.#ready !== undefined) stream.unshift(this.#ready.value)
    if (this.#read !== undefined && !this.#isPartlyRead) rewound.add(stream)
    this.#ready = undefined
    return true
  }

  /** Lets another cursor be made for the source. */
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
    // A stream's iterator would wait for a pending read, and does nothing before its first.
    if (this.#stream !== undefined) quietly(() => this.#stream!.destroy())
    else if (!this.#hasEnded) {
      quietly(() => (this.#iterator ?? iteratorOf(source)).return?.())
      // A driver's iterator is often a generator, whose clean-up does not run unless it has begun.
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
 * Mongoose's cursor is a stream whose own iterator goes past the stream's buffer. That is the better
 * way in, since the stream takes any falsy item for the end, but only while the buffer is unused.
 */
function bringsOwnIterator(stream: Readable): boolean {
  return 'next' in stream && stream.readableFlowing === null && !stream.readableDidRead
}

/** Only a stream tells whether it has given an item to anyone. */
function wasRead(source: object): boolean {
  const isStream = isNodeStream(source) || source instanceof ReadableStream
  return isStream && Readable.isDisturbed(source as Readable)
}

function iteratorOf(source: CursorSource): AnyIterator {
  if (!isAsync(source)) return source
  if (!(source instanceof ReadableStream)) return source[Symbol.asyncIterator]()
  // The iterator of a web stream would not cancel it while a read is pending.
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

/** The body is already sent, failing or abandoned, so a failure to close has nobody to go to. */
function quietly(action: () => unknown): void {
  try {
    Promise.resolve(action()).catch(ignore)
  } catch {}
}
