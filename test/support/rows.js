export const row = (id) => ({
  id,
  name: `name "${id}" é`,
  score: id / 8,
  active: id % 2 === 0,
  tags: ['a', `t${id % 7}`],
  createdAt: new Date(1_700_000_000_000 + id * 1001),
})

export const rows = (count) => Array.from({ length: count }, (_, id) => row(id))

export function cyclic() {
  const value = { a: [{ secret: 'hunter2' }] }
  value.a[0].back = value
  return value
}

/** An async iterable that records how far it was read, and whether it was closed. */
export function cursorOf(items, wait = () => {}) {
  const cursor = {
    read: 0,
    isClosed: false,
    [Symbol.asyncIterator]() {
      const iterator = items[Symbol.iterator]()
      return {
        async next() {
          await wait(cursor.read++)
          return iterator.next()
        },
        async return() {
          cursor.isClosed = true
          return { done: true }
        },
      }
    },
  }
  return cursor
}

export function* endlessRows() {
  for (let id = 0; ; id++) yield row(id)
}
