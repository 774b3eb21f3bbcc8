/** The list that an async iterable stands for. The stream feeds it one item at a time. */
export class Cursor {
  item: unknown = undefined
  done = false
  iterator: AsyncIterator<unknown> | undefined = undefined

  constructor(readonly source: AsyncIterable<unknown>) {}
}

export function isAsyncIterable(value: object): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function'
}
