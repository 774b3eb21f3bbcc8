// What the adapters share about HTTP. It is bundled into each of them. Its only state is the gzip
// encoder and the pool of compressors, which they need not share.

export type { Compression } from './compress/options.js'
export { CompressedOutput } from './compress/output.js'
export { cut, isHttp2, whenClosed } from './connection.js'
export { headDependsOnBody, type Owner, ownerOf } from './methods.js'
export { type Exchange, MOUNT_RULES, Mount, type MountOptions, strips } from './mount.js'
export { BODILESS, isLineType } from './responses.js'
export { awaitHead, beginBody, pipeBody } from './streamed-body.js'
