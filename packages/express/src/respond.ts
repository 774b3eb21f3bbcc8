import { Buffer } from 'node:buffer'
import type { PooledJsonError } from '@pooled-json/core'
import {
  countSteppingAside,
  defaultMarshaller,
  isStringifyPatched,
} from '@pooled-json/core/for-adapters'
import { beginBody, isLineType, type Mount, wholeBody } from '@pooled-json/http'
import { withAppSettings } from './app-settings.js'
import { type Delegate, passMarshalled, passOriginal, sendAsLines } from './delegate.js'
import { finish } from './finish.js'
import type { Method, Response } from './response.js'
import { sendJson, takesBytes } from './send.js'
import { isStock } from './stock.js'
import { sendStream } from './stream.js'

/** A call that has a body to serialize. `earlier` is the method that it would have reached. */
export interface Call {
  readonly name: 'json' | 'jsonp' | 'send'
  readonly earlier: Method
  readonly args: readonly unknown[]
}

const ANY_FORM = { text: true, loan: true }

export function respond(
  request: Response['req'],
  response: Response,
  mount: Mount,
  { name, earlier, args }: Call,
): unknown {
  // Express 4 also takes `(status, body)` and `(body, status)`.
  const hasStatus = args.length === 2 && response.sendfile !== undefined
  const at = hasStatus && typeof args[1] !== 'number' ? 1 : 0
  const value = args[at]
  if (value === undefined) return earlier.apply(response, [...args])
  const status = hasStatus ? Number(args[1 - at]) : response.statusCode
  const chosen = mount.marshallerFor(status, request, response)
  const isStockCall = name === 'json' && !hasStatus
  const replacesEarlier = isStockCall && isStock(response, 'json', earlier)
  const isDirect = replacesEarlier && takesBytes(response)
  const changesNothing = chosen === defaultMarshaller && !mount.streams
  const isPatched = changesNothing && isStringifyPatched()
  if (isPatched) countSteppingAside(chosen, 'patchedStringify')
  else if (!isDirect) {
    const isWrapped = isStockCall && !(replacesEarlier && isStock(response, 'send', response.send))
    countSteppingAside(chosen, isWrapped ? 'wrapper' : 'unsupported')
  }

  // Where a string is needed anyway and no option changes it, bytes would only be a detour.
  if (isPatched || (changesNothing && !isDirect)) {
    return passOriginal(response, () => earlier.apply(response, [...args]), value)
  }
  const marshaller = withAppSettings(chosen, response.app)
  if (isDirect && !mount.streams) {
    const body = unlessUndefined(() => wholeBody(marshaller, value, ANY_FORM))
    return body === undefined ? sendJson(response, body) : finish(response, body)
  }

  const delegate: Delegate = (data) => earlier.apply(response, args.with(at, data))
  const lines = mount.streams && name !== 'jsonp' && isLineType(response.getHeader('content-type'))
  const sendWhole = (bytes: Buffer | undefined): unknown => {
    if (replacesEarlier) return sendJson(response, bytes)
    if (lines) sendAsLines(response)
    return passMarshalled(response, delegate, bytes)
  }
  const body = unlessUndefined(() =>
    mount.streams
      ? beginBody(marshaller, value, lines && replacesEarlier)
      : marshaller.marshal(value),
  )
  if (body === undefined || Buffer.isBuffer(body)) return sendWhole(body)
  const mustBeWhole = !replacesEarlier || !isStock(response, 'send', response.send)
  sendStream(response, body, mustBeWhole, sendWhole)
  return response
}

/** Gives `undefined` for a value that has no JSON form, which Express answers with no body. */
function unlessUndefined<Body>(write: () => Body): Body | undefined {
  try {
    return write()
  } catch (error) {
    if ((error as PooledJsonError | undefined)?.code === 'ERR_JSON_UNDEFINED') return undefined
    throw error
  }
}
