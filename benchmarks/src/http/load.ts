import { once } from 'node:events'
import { connect } from 'node:net'

// A load generator on bare sockets. It only finds where each response ends, so it needs far less
// CPU than any server that it drives.

const CONNECTIONS = 16
const scratch = Buffer.alloc(256 * 1024)
const LAST_CHUNK = '\r\n0\r\n\r\n'

/** What to request, each path once. */
export interface Requests {
  readonly paths: readonly string[]
  /** The value of `Accept-Encoding`. */
  readonly encodings?: string | undefined
}

export interface Answers {
  /** All that was received, with the headers. */
  bytes: number
}

/** Keeps a loopback port busy until all is answered. */
export async function load(port: number, { paths, encodings }: Requests): Promise<Answers> {
  const accepts = encodings === undefined ? '' : `Accept-Encoding: ${encodings}\r\n`
  const waiting = paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${accepts}\r\n`)
  const answers: Answers = { bytes: 0 }
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, waiting, answers)))
  return answers
}

async function converse(port: number, waiting: string[], answers: Answers): Promise<void> {
  let missing = 0
  let tail = ''
  const send = (): void => {
    const request = waiting.pop()
    if (request === undefined) socket.end()
    else socket.write(request)
  }
  const receive = (length: number): boolean => {
    answers.bytes += length
    missing = (missing || responseSize(length)) - length
    if (Number.isNaN(missing)) socket.destroy(new Error('A server did not answer 200'))
    if (missing === Number.POSITIVE_INFINITY) {
      const last = scratch.toString('latin1', Math.max(length - LAST_CHUNK.length, 0), length)
      tail = (tail + last).slice(-LAST_CHUNK.length)
      if (tail === LAST_CHUNK) missing = 0
    }
    if (missing !== 0) return true
    send()
    return true
  }
  const socket = connect(
    { port, host: '127.0.0.1', noDelay: true, onread: { buffer: scratch, callback: receive } },
    send,
  )
  socket.setTimeout(30_000, () => socket.destroy(new Error('A server stopped answering')))
  await once(socket, 'close')
}

/** Infinite for a chunked response. On loopback, the headers come in the first read. */
function responseSize(received: number): number {
  const bodyAt = scratch.subarray(0, received).indexOf('\r\n\r\n') + 4
  const head = scratch.toString('latin1', 0, bodyAt)
  if (!head.startsWith('HTTP/1.1 200')) return Number.NaN
  return bodyAt + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? Number.POSITIVE_INFINITY)
}
