// A new process for the costs suite: the milliseconds that it takes to import one package.

import { ownArgument } from '../processes.js'

const name = ownArgument<string>()
const start = performance.now()
await import(name)
process.send!(performance.now() - start)
