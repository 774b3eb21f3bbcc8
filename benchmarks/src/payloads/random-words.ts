import { Random, times } from './random.js'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']

/** Pages of about 240 KiB that compress badly: just under the encoder's limit, and few words repeat. */
export function randomWords(): unknown[] {
  const random = new Random(9)
  const word = (): string => times(3 + random.below(8), () => random.pick(LETTERS)).join('')
  const page = (): unknown => times(1000, (id) => ({ id, text: times(30, word).join(' ') }))
  return JSON.parse(JSON.stringify(times(4, page)))
}
