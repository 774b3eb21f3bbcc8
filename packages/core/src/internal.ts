// What the other pooled-json packages need of core. It is not public, and may change in any release.

export { writerEngine } from './engine.js'
export { assemble } from './marshaller.js'
export { toSettings } from './options.js'
export { forcedChooser } from './route/choosers.js'
