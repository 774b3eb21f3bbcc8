// What the adapters share about HTTP. It is bundled into each of them. Its only state is the pool of
// compressors, which they need not share.

export { BODILESS } from './bodiless.js'
export type { Parser } from './compress/negotiate.js'
export type { Compression } from './compress/options.js'
export { CompressedOutput } from './compress/output.js'
export { type Exchange, MOUNT_RULES, Mount, type MountOptions, strips } from './mount.js'
export { awaitHead, beginBody, isLineType, pipeBody, whenClosed } from './streamed-body.js'
