// What the adapters share about HTTP. It is bundled into each of them, and keeps no state that they
// would have to share.

export { BODILESS } from './bodiless.js'
export { type Exchange, MOUNT_RULES, Mount, type MountOptions, strips } from './mount.js'
export { awaitHead, beginBody, isLineType, pipeBody, whenClosed } from './streamed-body.js'
