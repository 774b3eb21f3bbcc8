import { CompressedOutput, type Compression, type Parser } from '@pooled-json/http'
import { holdBody, holdHeaders } from './hold.js'
import { failureOf, type Response } from './response.js'

/** Compresses what `res.json` sends on one response. `compression` gives the options in force for that. */
export function compressOutput(
  response: Response,
  compression: () => Compression | undefined,
): CompressedOutput {
  const parser: Parser = (request, offered) => response.req.acceptsEncodings.call(request, offered)
  function hold(): () => void {
    const releaseHeaders = response.headersSent ? undefined : holdHeaders(response)
    const body = holdBody(response)
    return (): void => {
      releaseHeaders?.()
      body.release()
    }
  }
  return new CompressedOutput(response, {
    compression,
    parser,
    hold,
    fail: (error) => failureOf(response)(error),
  })
}

/** Whether `compression()` was mounted later, with no other wrapper after it. It would compress first. */
export function isUnderCompression(response: Response, { methods }: CompressedOutput): boolean {
  return Reflect.get(response, 'flush') !== methods.flush && response.end.name === 'end'
}
