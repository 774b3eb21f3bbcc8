/** Why a response is not compressed. */
export const REASONS = {
  noTransform: 'it has Cache-Control: no-transform',
  head: 'the request is HEAD',
  small: 'the body is under the threshold',
  filter: 'the filter says no',
  bodiless: 'its status has no body',
  range: 'it is a range',
  encoded: 'it already has a Content-Encoding',
  unasked: 'the request has no Accept-Encoding',
  unaccepted: 'its Accept-Encoding prefers none of the encodings on offer',
  notJson: 'compress takes only JSON',
  switchedOff: 'the option compress, or ctx.compress, is false',
  wrapped: 'earlier middleware has wrapped res.end, and counts on a string',
  headSent: 'its headers had been sent before',
  headFailed: 'writing its headers threw',
  closed: 'the client has left',
} as const

export type Reason = (typeof REASONS)[keyof typeof REASONS]
