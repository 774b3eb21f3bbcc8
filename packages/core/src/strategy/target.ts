import { types } from 'node:util'
import { codedError } from '../check/errors.js'

// The target is the buffer that the caller passes to `marshalInto`. Nothing is written to it until the whole result is
// known to fit.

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

export function checkRoom(needed: number, target: Uint8Array, offset: number): void {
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
