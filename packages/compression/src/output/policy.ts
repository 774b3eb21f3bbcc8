import type { IncomingMessage, ServerResponse } from 'node:http'
import { BODILESS, isOnLambda, varyByEncoding } from '@pooled-json/http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { REASONS, type Reason } from './reasons.js'

export type Filter = (request: IncomingMessage, response: ServerResponse) => unknown

/** The settings by which `chooseCodec` decides. `compression()` and the option `compress` each make one. */
export interface Policy {
  /**
   * Whether it is that of `compress`. Its bodies are whole as a rule, so their headers wait until the
   * compressed bytes are ready. Each then gets a length, and a failure can still become an error page.
   */
  readonly isForJson: boolean
  readonly filter: Filter | undefined
  /** A body of fewer bytes is sent as it is. */
  readonly threshold: number
  /** Of those that a client likes equally, the first is taken. */
  readonly codecs: readonly Codec[]
  /** The same, for a body that is known to be large. */
  readonly codecsForLarge: readonly Codec[]
  /** The encoding for a request that has no `Accept-Encoding`. */
  readonly enforced: string | undefined
  /** Whether a strong ETag becomes weak. `compression()` leaves it, as the package of that name does. */
  readonly weakensEtag: boolean
  /** Whether `Content-Encoding: identity` keeps a body as it is. For that package, it does not. */
  readonly heedsIdentity: boolean
}

/** gzip's window. zstd sees further back, and gains nothing on a body that fits it. */
const SMALLEST_LARGE = 32 * 1024
const NO_TRANSFORM = /(?:^|,)\s*no-transform\s*(?:,|$)/i

/**
 * Picks the codec for a body, or says why it is not compressed. Unless no request could get the
 * response compressed, it sets `Vary`.
 *
 * @param size In bytes, or `Infinity` if it is not known.
 */
export function chooseCodec(
  policy: Policy,
  request: IncomingMessage,
  response: ServerResponse,
  size: number,
): Codec | Reason {
  const reason = reasonInResponse(policy, request, response)
  if (reason !== undefined) return reason
  varyByEncoding(response)
  if (response.statusCode === 304 && policy.weakensEtag) confirmWeakEtag(request, response)
  if (BODILESS.has(response.statusCode)) return REASONS.bodiless
  if (request.method === 'HEAD') return REASONS.head
  if (size < policy.threshold) return REASONS.small
  if (isRange(response)) return REASONS.range
  if (isEncoded(response, policy)) return REASONS.encoded

  const accepted = request.headers['accept-encoding']
  const offered = codecsFor(policy, response, size)
  // An empty header asks for no encoding (RFC 9110, 12.5.3).
  const codec =
    accepted === undefined
      ? offered.find(({ encoding }) => encoding === policy.enforced)
      : preferredCodec(offered, `${accepted}`)
  if (codec === undefined) return accepted === undefined ? REASONS.unasked : REASONS.unaccepted
  if (policy.weakensEtag) weakenEtag(response)
  return codec
}

/** A reason that holds for every request, so that the response does not vary. */
function reasonInResponse(
  { filter }: Policy,
  request: IncomingMessage,
  response: ServerResponse,
): Reason | undefined {
  const { statusCode } = response
  // Express and Koa remove the type from these, so a filter cannot judge them. A 304 must vary as its 200 does.
  if (BODILESS.has(statusCode) && !response.hasHeader('content-type')) {
    if (statusCode !== 304) return REASONS.bodiless
  } else if (filter !== undefined && !filter(request, response)) return REASONS.filter
  const control = response.getHeader('cache-control')
  return control !== undefined && NO_TRANSFORM.test(`${control}`) ? REASONS.noTransform : undefined
}

function codecsFor(policy: Policy, response: ServerResponse, size: number): readonly Codec[] {
  const isLarge = size >= SMALLEST_LARGE && Number.isFinite(size)
  const codecs = isLarge ? policy.codecsForLarge : policy.codecs
  // The adapters for AWS Lambda take zstd for text, and corrupt it.
  return codecs.some(isZstd) && isOnLambda(response)
    ? codecs.filter((codec) => !isZstd(codec))
    : codecs
}

function isZstd({ encoding }: Codec): boolean {
  return encoding === 'zstd'
}

/** A range's offsets count the uncompressed bytes. A response of several ranges has them only in its body. */
function isRange(response: ServerResponse): boolean {
  return response.statusCode === 206 || response.hasHeader('content-range')
}

function isEncoded(response: ServerResponse, { heedsIdentity }: Policy): boolean {
  const encoding = response.getHeader('content-encoding')
  return heedsIdentity ? encoding !== undefined : (encoding || 'identity') !== 'identity'
}

/** The ETag is that of the uncompressed body. A strong one would promise the same bytes in every encoding. */
function weakenEtag(response: ServerResponse): void {
  const etag = response.getHeader('etag')
  if (etag && !`${etag}`.startsWith('W/')) response.setHeader('ETag', `W/${etag}`)
}

/** A 304 repeats the ETag in the form that the client has. */
function confirmWeakEtag(request: IncomingMessage, response: ServerResponse): void {
  const weak = `W/${response.getHeader('etag')}`
  if (request.headers['if-none-match']?.includes(weak)) weakenEtag(response)
}
