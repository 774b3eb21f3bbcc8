/** The statuses whose responses Express and Koa send without a body. */
export const BODILESS: ReadonlySet<number> = new Set([204, 205, 304])
