import { Writable } from 'node:stream'
import type { Callback } from './stream-compressor.js'

const sink = new Writable({
  decodeStrings: false,
  write: (_chunk, _encoding, done): void => done(),
})

/**
 * Calls a callback of `write` or `end` in the next tick. Jest's fake timers replace the `process.nextTick` that we see,
 * but not the one that Node's streams use, so the call goes through a stream that discards what it gets.
 */
export function callBack(callback: Callback, ...args: Parameters<Callback>): void {
  sink.write('', () => callback(...args))
}
