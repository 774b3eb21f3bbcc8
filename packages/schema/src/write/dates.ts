const TIMESTAMP = /^([+-]?\d{4,6}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:\.\d+)?(Z$)?/
const MINUTE_MS = 60_000

/**
 * The day of an ISO timestamp. One with an offset has its own. Of one in UTC it is the local day if
 * that begins just then, since drivers give a `DATE` column as local midnight.
 */
export function dayOf(text: string): string {
  const [, day, , utc] = TIMESTAMP.exec(text) ?? []
  if (utc === undefined) return day ?? text
  const date = new Date(text)
  const time = date.getTime()
  if (new Date(time).setHours(0, 0, 0, 0) !== time || text.includes('T00:00:00')) return day!
  const noon = new Date(date.setHours(12))
  const shifted = new Date(noon.getTime() - noon.getTimezoneOffset() * MINUTE_MS)
  return TIMESTAMP.exec(shifted.toISOString())![1]!
}

/** The time of day of a timestamp in UTC. */
export function clockTimeOf(text: string): string {
  const [, , time, utc] = TIMESTAMP.exec(text) ?? []
  return utc === undefined ? text : time!
}
