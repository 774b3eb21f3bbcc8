import { Random, times } from './random.js'
import { ASCII_WORDS } from './rows.js'

const STREAMS = 40
const EVENTS_IN_A_STREAM = 100

/** Streams of server-sent events, as a language model answers: each has one word, in the same frame. */
export function eventStreams(): string[][] {
  const random = new Random(13)
  return times(STREAMS, () => {
    const id = `answer-${random.below(2 ** 30).toString(36)}`
    return times(EVENTS_IN_A_STREAM, () => {
      const delta = { content: ` ${random.pick(ASCII_WORDS)}` }
      return `data: ${JSON.stringify({ id, object: 'answer.part', choices: [{ index: 0, delta }] })}\n\n`
    })
  })
}
