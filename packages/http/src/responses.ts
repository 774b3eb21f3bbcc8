// Helpers for what a response's status and `Content-Type` imply about its body. The schema package bundles them too.

/** The statuses whose responses Express and Koa send without a body. */
export const BODILESS: ReadonlySet<number> = new Set([204, 205, 304])

const LINE_TYPE = /^\s*application\/(?:x-ndjson|jsonl)\s*(?:;|$)/i

/** Whether a `Content-Type` is NDJSON or JSON Lines, which have one item on each line. */
export function isLineType(type: unknown): boolean {
  return typeof type === 'string' && LINE_TYPE.test(type)
}

/** An exact status wins over its class, such as `4xx`, and a class wins over `default`. */
export function forStatus<Entry>(
  all: ReadonlyMap<string, Entry>,
  status: number,
): Entry | undefined {
  return all.get(`${status}`) ?? all.get(`${Math.floor(status / 100)}xx`) ?? all.get('default')
}
