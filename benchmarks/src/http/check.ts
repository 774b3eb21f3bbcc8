import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import zlib from 'node:zlib'

const DECODERS: Readonly<Record<string, ((bytes: Buffer) => Buffer) | undefined>> = {
  gzip: zlib.gunzipSync,
  br: zlib.brotliDecompressSync,
  zstd: Reflect.get(zlib, 'zstdDecompressSync'),
}

/** A path, and the bodies that it may answer with. */
export type Expected = readonly [path: string, bodies: readonly Buffer[]]

/**
 * Asks a server for each route, as the client that was timed, and checks the decoded bytes. Returns the
 * encoding that it used, if any.
 */
export async function checkAnswers(
  port: number,
  routes: readonly Expected[],
  encodings: string | undefined,
): Promise<string> {
  const headers = encodings === undefined ? {} : { 'accept-encoding': encodings }
  const used = new Set<string>()
  for (const [path, bodies] of routes) {
    const request = get({ host: '127.0.0.1', port, path, headers, agent: false })
    const [response] = (await once(request, 'response')) as [IncomingMessage]
    const encoding = response.headers['content-encoding']
    const sent = Buffer.concat(await response.toArray())
    const bytes = encoding === undefined ? sent : DECODERS[encoding]!(sent)
    if (!bodies.some((body) => body.equals(bytes))) throw new Error(`Wrong bytes at ${path}`)
    if (encoding !== undefined) used.add(encoding)
  }
  if (used.size !== (encodings === undefined ? 0 : 1))
    throw new Error(`${used.size} encodings were used for "${encodings}"`)
  return [...used].join()
}
