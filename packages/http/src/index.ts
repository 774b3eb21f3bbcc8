// What the adapters and compression share about HTTP. It is bundled into each of them.

export {
  closeWithServer,
  cut,
  endIfClientLeft,
  imitatesSocket,
  isClosed,
  isHttp2,
  isOnLambda,
  whenClosed,
} from './connection.js'
export { wrongFrameworkError } from './framework.js'
export { holdHeaders, refuseHeaders } from './held-headers.js'
export { headDependsOnBody, type Owner, ownerOf } from './methods.js'
export { type Exchange, isRecord, MOUNT_RULES, Mount, type MountOptions, strips } from './mount.js'
export { BODILESS, isLineType } from './responses.js'
export { awaitHead, beginBody, pipeBody } from './streamed-body.js'
export { variesByEncoding, varyByEncoding } from './vary.js'
