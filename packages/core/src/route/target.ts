import { types } from 'node:util'
import { codedError } from '../check/errors.js'
import type { Collector } from '../write/encoder.js'
import type { Output } from '../write/output.js'

// The caller's memory in `marshalInto`. It is written only once the whole result is known to fit.

export function checkTarget(target: Uint8Array, offset: number): void {
  if (!types.isUint8Array(target)) {
    const message = 'marshalInto: target must be a Buffer or a Uint8Array'
    throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
  }
  if (!Number.isInteger(offset) || offset < 0 || offset > target.length) {
    const message = `marshalInto: offset must be an integer from 0 to ${target.length}`
    const ErrorClass = typeof offset === 'number' ? RangeError : TypeError
    throw codedError(ErrorClass, 'ERR_INVALID_ARGUMENT', message)
  }
}

function checkRoom(needed: number, target: Uint8Array, offset: number): void {
  const room = target.length - offset
  if (needed <= room) return
  const message = `marshalInto: the result needs ${needed} bytes, and the target has ${room} left`
  throw codedError(RangeError, 'ERR_TARGET_TOO_SMALL', message, { needed })
}

export function copyInto(bytes: Uint8Array, target: Uint8Array, offset: number): number {
  checkRoom(bytes.length, target, offset)
  target.set(bytes, offset)
  return bytes.length
}

/** Copies straight from the pooled buffers. It gives the size. */
export function collectInto(target: Uint8Array, offset: number): Collector<number> {
  return (out: Output, end: number): number => {
    out.expect(end, 0)
    checkRoom(out.sizeAt(end), target, offset)
    out.copyTo(end, target, offset)
    return out.sizeAt(end)
  }
}
