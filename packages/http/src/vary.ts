import type { ServerResponse } from 'node:http'

const ALL = /(?:^|,)\s*\*\s*(?:,|$)/
const ACCEPT_ENCODING = /(?:^|,)\s*accept-encoding\s*(?:,|$)/i

/**
 * Compression and cache middleware for Koa sets this `Vary` value before it calls `next`, which reveals its presence.
 */
export function variesByEncoding(response: ServerResponse): boolean {
  return ACCEPT_ENCODING.test(`${response.getHeader('vary')}`)
}

export function varyByEncoding(response: ServerResponse): void {
  const given = response.getHeader('vary') ?? ''
  const names = Array.isArray(given) ? given.join(', ') : `${given}`
  if (names === '') response.setHeader('Vary', 'Accept-Encoding')
  else if (ALL.test(names)) response.setHeader('Vary', '*')
  else response.setHeader('Vary', variesByEncoding(response) ? names : `${names}, Accept-Encoding`)
}
