import { BufferPool } from '../pool/buffer-pool.js'
import { start } from './resume.js'
import { plainWalk } from './walk.js'

/** The engine starts to note what a function meets only after this many calls. */
const CALLS = 10

let isDone = false

/**
 * Shows the walker each usual kind of value before the engine optimizes it. A kind that first came
 * later, such as a fraction or an empty list, would make the engine throw its work away and start
 * again, at about 30 ms a time. This takes about 2 ms, once.
 */
export function warmUp(): void {
  if (isDone) return
  isDone = true
  // A `toJSON` on a built-in prototype must not be called for a value that is not the caller's.
  if ('toJSON' in []) return
  const record = { text: 'a', whole: 1, fraction: 0.5, large: 2 ** 40, yes: true, none: null }
  const lists = [[], [1], [0.5], ['a'], new Array(1).fill('a')]
  const sample = [record, { record, lists, empty: {}, absent: undefined }, { 1: record }]
  const pool = new BufferPool({ capacity: 0 })
  for (let n = 0; n < CALLS; n++) {
    const walk = plainWalk(pool)
    start(walk, sample)
    walk.output.release()
  }
}
