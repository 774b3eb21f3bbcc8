import { once } from 'node:events'
import { connect } from 'node:net'

// A load generator on bare sockets. It only finds where each response ends, so it needs far less
// CPU than any server that it drives.

const CONNECTIONS = 16
const scratch = Buffer.alloc(256 * 1024)

/** Requests the paths in turn from a loopback port for `ms`. Returns each one's latency in milliseconds. */
export async function load(port: number, paths: readonly string[], ms: number): Promise<number[]> {
  let sent = 0
  const request = (): string =>
    `GET ${paths[sent++ % paths.length]} HTTP/1.1\r\nHost: localhost\r\n\r\n`
  const latencies: number[] = []
  const end = performance.now() + ms
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () => converse(port, request, end, latencies)),
  )
  return latencies
}

async function converse(
  port: number,
  request: () => string,
  end: number,
  latencies: number[],
): Promise<void> {
  let sentAt = 0
  let missing = 0
  const send = (): void => {
    sentAt = performance.now()
    socket.write(request())
  }
  const receive = (length: number): boolean => {
    missing = (missing || responseSize(length)) - length
    if (Number.isNaN(missing))
      socket.destroy(new Error('A server did not answer 200 with a length'))
    if (missing !== 0) return true
    latencies.push(performance.now() - sentAt)
    if (sentAt < end) send()
    else socket.end()
    return true
  }
  const socket = connect(
    { port, host: '127.0.0.1', noDelay: true, onread: { buffer: scratch, callback: receive } },
    send,
  )
  socket.setTimeout(30_000, () => socket.destroy(new Error('A server stopped answering')))
  await once(socket, 'close')
}

/** On loopback, the headers come in the first read. */
function responseSize(received: number): number {
  const bodyAt = scratch.subarray(0, received).indexOf('\r\n\r\n') + 4
  const match = /^HTTP\/1\.1 200.*content-length: (\d+)/is.exec(
    scratch.toString('latin1', 0, bodyAt),
  )
  return bodyAt + Number(match?.[1])
}
