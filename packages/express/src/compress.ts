import { CompressedOutput, type Compression } from '@pooled-json/http'
import { holdHeaders } from './hold.js'
import { failureOf, type Request, type Response } from './response.js'

/** Compresses what `res.json` sends on one response. `compression` gives the options in force for that. */
export function compressOutput(
  request: Request,
  response: Response,
  compression: () => Compression | undefined,
): CompressedOutput {
  return new CompressedOutput(request, response, {
    compression,
    hold: () => holdHeaders(response),
    fail: (error) => failureOf(response)(error),
  })
}

/** Whether `compression()` was mounted later, with no other wrapper after it. It would compress first. */
export function isUnderCompression(response: Response, { methods }: CompressedOutput): boolean {
  return Reflect.get(response, 'flush') !== methods.flush && response.end.name === 'end'
}
