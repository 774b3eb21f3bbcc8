import type { IncomingMessage, ServerResponse } from 'node:http'
import { BODILESS, isOnLambda, varyByEncoding } from '@pooled-json/http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { REASONS, type Reason } from './reasons.js'

export type Filter = (request: IncomingMessage, response: ServerResponse) => unknown

/**
 * A policy is the set of resolved options by which `chooseCodec` decides whether and how to compress a response.
 * `compression()` and the `compress` option of `pooledJson()` each create one.
 */
export interface Policy {
  /**
   * Whether this is the policy of the `compress` option. Its bodies usually arrive complete, so their headers are
   * deferred until the compressed bytes are ready. Each body then gets a `Content-Length`, and a failure can still
   * become an error page.
   */
  readonly isForJson: boolean
  readonly filter: Filter | undefined
  /** A body smaller than this many bytes is sent uncompressed. */
  readonly threshold: number
  /** The codecs on offer. If a client gives several the same weight, the first one here wins. */
  readonly codecs: readonly Codec[]
  /** Replaces `codecs` for a body that is known to be large. */
  readonly codecsForLarge: readonly Codec[]
  /** The encoding for a request that has no `Accept-Encoding`. */
  readonly enforced: string | undefined
  /** Whether a strong ETag is made weak. `compression()` leaves it unchanged, like the npm package `compression`. */
  readonly weakensEtag: boolean
  /** Whether `Content-Encoding: identity` prevents compression. In the npm package `compression`, it does not. */
  readonly heedsIdentity: boolean
}

/** A body is large from this size, which is gzip's window. Below it, zstd's longer window gains nothing. */
const SMALLEST_LARGE = 32 * 1024
const NO_TRANSFORM = /(?:^|,)\s*no-transform\s*(?:,|$)/i

/**
 * Returns the codec for a body, or the reason for not compressing it. It also adds `Accept-Encoding` to `Vary`,
 * unless the response would be uncompressed for every request.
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

/** Returns a reason for not compressing that holds for every request, so that the response needs no `Vary`. */
function reasonInResponse(
  { filter }: Policy,
  request: IncomingMessage,
  response: ServerResponse,
): Reason | undefined {
  const { statusCode } = response
  // Express and Koa remove `Content-Type` from responses without a body, so a filter cannot judge them. A 304 must
  // still have the same `Vary` as the 200 that it stands for.
  if (BODILESS.has(statusCode) && !response.hasHeader('content-type')) {
    if (statusCode !== 304) return REASONS.bodiless
  } else if (filter !== undefined && !filter(request, response)) return REASONS.filter
  const control = response.getHeader('cache-control')
  return control !== undefined && NO_TRANSFORM.test(`${control}`) ? REASONS.noTransform : undefined
}

function codecsFor(policy: Policy, response: ServerResponse, size: number): readonly Codec[] {
  const isLarge = size >= SMALLEST_LARGE && Number.isFinite(size)
  const codecs = isLarge ? policy.codecsForLarge : policy.codecs
  // The adapters for AWS Lambda treat a zstd body as text, which corrupts it.
  return codecs.some(isZstd) && isOnLambda(response)
    ? codecs.filter((codec) => !isZstd(codec))
    : codecs
}

function isZstd({ encoding }: Codec): boolean {
  return encoding === 'zstd'
}

/** A range's offsets refer to the uncompressed bytes. A multipart 206 has `Content-Range` only inside its body. */
function isRange(response: ServerResponse): boolean {
  return response.statusCode === 206 || response.hasHeader('content-range')
}

function isEncoded(response: ServerResponse, { heedsIdentity }: Policy): boolean {
  const encoding = response.getHeader('content-encoding')
  return heedsIdentity ? encoding !== undefined : (encoding || 'identity') !== 'identity'
}

/** The ETag was computed from the uncompressed body. A strong ETag would promise identical bytes in every encoding. */
function weakenEtag(response: ServerResponse): void {
  const etag = response.getHeader('etag')
  if (etag && !`${etag}`.startsWith('W/')) response.setHeader('ETag', `W/${etag}`)
}

/** Weakens the ETag of a 304 if the client sent the weak form, so that the client gets back the ETag that it has. */
function confirmWeakEtag(request: IncomingMessage, response: ServerResponse): void {
  const weak = `W/${response.getHeader('etag')}`
  if (request.headers['if-none-match']?.includes(weak)) weakenEtag(response)
}
