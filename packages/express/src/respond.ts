import {
  countSteppingAside,
  defaultMarshaller,
  isStringifyPatched,
} from '@pooled-json/core/for-adapters'
import { beginBody, isLineType, type MiddlewareConfig } from '@pooled-json/http'
import { withAppSettings } from './app-settings.js'
import { delegate, passOriginal } from './delegate.js'
import type { Call } from './response.js'
import { sendJson, unlessUndefined, whyString } from './send.js'
import { isStock } from './stock.js'
import { sendStream } from './stream.js'

/** Does the work of Express's `res.json`: marshals the body, and hands it to `res.send`. */
export function respond(call: Call, config: MiddlewareConfig): unknown {
  const { name, request, response, earlier, args } = call
  const [value] = args
  const isUsual = name === 'json' && args.length === 1 && value !== undefined
  if (!isUsual || !isStock(response, 'json', earlier)) return delegate(call, config)

  const chosen = config.marshallerFor(response.statusCode, request, response)
  const changesNothing = chosen === defaultMarshaller && !config.streams
  const reason = changesNothing && isStringifyPatched() ? 'patchedStringify' : whyString(response)
  if (reason !== undefined) {
    countSteppingAside(chosen, reason)
    // If `res.send` needs a string anyway and no option changes the output, serializing to bytes would be wasted work.
    if (changesNothing) return passOriginal(call, value)
  }

  const marshaller = withAppSettings(chosen, response.app)
  if (!config.streams) {
    const bytes = unlessUndefined(() => marshaller.marshal(value))
    return sendJson(response, bytes, reason === undefined)
  }
  const lines = isLineType(response.getHeader('content-type'))
  const body = unlessUndefined(() => beginBody(marshaller, value, lines))
  return sendStream(response, body, reason === 'wrapper', (bytes) =>
    sendJson(response, bytes, whyString(response) === undefined),
  )
}
