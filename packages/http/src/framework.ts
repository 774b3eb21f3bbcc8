import { codedError } from '@pooled-json/core/for-adapters'

/** Creates the error for middleware that was called with another framework's arguments. */
export function wrongFrameworkError(name: string, isFor: string, advice: string): Error {
  const message = `${name}: this middleware is for ${isFor}, and was called with other arguments; ${advice}`
  return codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
}
