import { codedError } from '@pooled-json/core/for-adapters'

export function invalidOption(problem: string): Error {
  return codedError(TypeError, 'ERR_INVALID_OPTION', `compression: ${problem}`)
}
