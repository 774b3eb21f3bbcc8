// A fresh process for the costs suite: times a contender before anything is learned or optimized.

import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { rowsPayload } from '../payloads/generated.js'
import { ownArgument } from '../processes.js'

export interface FirstCalls {
  readonly isOurs: boolean
  /** The counts of calls at which to note the time so far. */
  readonly marks: readonly number[]
}

const { isOurs, marks } = ownArgument<FirstCalls>()
const { values } = rowsPayload('medium', 100, true)
const serialize = isOurs ? marshalWithBuffer : nativeBytes
const start = performance.now()
let calls = 0
process.send!(
  marks.map((mark) => {
    for (; calls < mark; calls++) serialize(values[calls % values.length])
    return performance.now() - start
  }),
)
