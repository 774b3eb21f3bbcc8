import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import net, { type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import tls from 'node:tls'
import { type Random, times } from '../payloads/random.js'
import { EXPECTED, LENDABLE } from './bodies.js'
import { HOST, KEY, LEVEL_COUNT, type Target, TLS } from './servers.js'

export type Manner = 'prompt' | 'slow' | 'aborting' | 'pipelining'

/** So many unread responses fill the socket's buffers, and the server's writes stop completing. */
const PIPELINED = 300

function connect({ port, isSecure }: Target): Socket {
  if (!isSecure) return net.connect(port, HOST)
  const pskCallback = (): tls.PSKCallbackNegotation => ({ psk: KEY, identity: 'soak' })
  // The key proves who the server is, and there is no certificate to hold its name against.
  return tls.connect({
    ...TLS,
    port,
    host: HOST,
    pskCallback,
    checkServerIdentity: () => undefined,
  })
}

/** One connection. It throws if a byte that it reads is wrong. */
export function visit(target: Target, manner: Manner, random: Random): Promise<void> {
  // Half of the connections have no wrapper, and so borrow buffers.
  const level = random.below(2 * LEVEL_COUNT)
  if (manner !== 'pipelining') return fetchOne(target, random.below(EXPECTED.length), level, manner)
  return pipeline(
    target,
    times(PIPELINED, () => random.below(LENDABLE)),
    level,
  )
}

async function fetchOne(
  target: Target,
  body: number,
  level: number,
  manner: Manner,
): Promise<void> {
  const request = get({ path: `/${body}/${level}`, createConnection: () => connect(target) })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const expected = EXPECTED[body]!
  let received = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if (!chunk.equals(expected.subarray(received, received + chunk.length))) {
      throw new Error(`A body is wrong after byte ${received}`)
    }
    received += chunk.length
    if (manner === 'aborting') return
    if (manner === 'slow') await sleep(5)
  }
  if (received !== expected.length) throw new Error('A body ended early')
}

/** Sends all requests before it reads any response, some together and some one by one. */
async function pipeline(target: Target, bodies: readonly number[], level: number): Promise<void> {
  const socket = connect(target).pause()
  for (const [n, body] of bodies.entries()) {
    const close = n === bodies.length - 1 ? 'Connection: close\r\n' : ''
    socket.write(`GET /${body}/${level} HTTP/1.1\r\nHost: localhost\r\n${close}\r\n`)
    if (n % 4 > 0) await new Promise(setImmediate)
  }
  const received = Buffer.concat(await socket.toArray())
  let at = 0
  for (const body of bodies) {
    const expected = EXPECTED[body]!
    at = received.indexOf('\r\n\r\n', at) + 4 + expected.length
    if (!received.subarray(at - expected.length, at).equals(expected)) {
      throw new Error('A pipelined body is wrong')
    }
  }
}
