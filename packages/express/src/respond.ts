import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import type { Marshaller, PooledJsonError } from '@pooled-json/core'
import { beginBody, defaultMarshaller, type Mount } from '@pooled-json/core/internal'
import { withAppSettings } from './app-settings.js'
import { type Delegate, passMarshalled, passOriginal } from './delegate.js'
import type { Method, Response } from './response.js'
import { sendJson, takesBytes } from './send.js'
import { isStock } from './stock.js'
import { sendStream } from './stream.js'

/** Answers a call of `res.json` or `res.jsonp`. `earlier` is the method that it would have reached. */
export function respond(
  response: Response,
  mount: Mount,
  name: 'json' | 'jsonp',
  earlier: Method,
  args: readonly unknown[],
): unknown {
  // Express 4 also takes `(status, body)` and `(body, status)`.
  const hasStatus = args.length === 2 && response.sendfile !== undefined
  const at = hasStatus && typeof args[1] !== 'number' ? 1 : 0
  const value = args[at]
  const chosen = mount.marshallerFor(hasStatus ? Number(args[1 - at]) : response.statusCode)
  const replacesEarlier = name === 'json' && !hasStatus && isStock(response, 'json', earlier)
  const isDirect = replacesEarlier && takesBytes(response)

  // Where a string is needed anyway and no option changes it, bytes would only be a detour.
  if (value === undefined || (!isDirect && chosen === defaultMarshaller && !mount.streams)) {
    return passOriginal(response, () => earlier.apply(response, [...args]), value)
  }
  const body = marshalBody(withAppSettings(chosen, response.app), value, mount.streams)
  const isWhole = body === undefined || Buffer.isBuffer(body)
  if (isWhole && replacesEarlier) return sendJson(response, body)

  const delegate: Delegate = (data) => earlier.apply(response, args.with(at, data))
  const sendWhole = (bytes: Buffer | undefined): unknown =>
    replacesEarlier ? sendJson(response, bytes) : passMarshalled(response, delegate, bytes)
  if (isWhole) return sendWhole(body)
  sendStream(
    response,
    body,
    !replacesEarlier || !isStock(response, 'send', response.send),
    sendWhole,
  )
  return response
}

/** Returns `undefined` for a value that has no JSON form, which Express answers with no body. */
function marshalBody(
  marshaller: Marshaller,
  value: unknown,
  streams: boolean,
): Buffer | Readable | undefined {
  try {
    return streams ? beginBody(marshaller, value) : marshaller.marshal(value)
  } catch (error) {
    if ((error as PooledJsonError | undefined)?.code === 'ERR_JSON_UNDEFINED') return undefined
    throw error
  }
}
