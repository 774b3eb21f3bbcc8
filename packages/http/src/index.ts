// HTTP helpers that the Express and Koa adapters and the compression package share. They are bundled into each.

export {
  type Exchange,
  isRecord,
  MIDDLEWARE_RULES,
  MiddlewareConfig,
  type MiddlewareOptions,
  strips,
} from './config.js'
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
export { holdHeaders, throwHeadersSent } from './held-headers.js'
export { headDependsOnBody, type Owner, ownerOf } from './methods.js'
export { BODILESS, isLineType } from './responses.js'
export { awaitHead, beginBody, pipeBody } from './streamed-body.js'
export { variesByEncoding, varyByEncoding } from './vary.js'
