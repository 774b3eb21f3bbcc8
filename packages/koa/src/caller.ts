import type { App } from './context.js'

const STEP = 'respond'
const CALLER_OF_STEP = 'handleResponse'
/** Finds the name that a bundler gave the step, in the source of `handleRequest`. */
const CALL_OF_STEP = /\(\)\s*=>\s*([\w$]+)\(/

/** Whether `callee` was called by the step in which Koa sends the response. */
export function isCalledByKoa(callee: () => unknown, app: App): boolean {
  const source = `${Object.getPrototypeOf(app).handleRequest}`
  const [caller, outer] = callersOf(callee)
  const isStep =
    caller === STEP || (caller !== undefined && caller === CALL_OF_STEP.exec(source)?.[1])
  return isStep && (outer === CALLER_OF_STEP || !source.includes(CALLER_OF_STEP))
}

function callersOf(callee: () => unknown): (string | null)[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  try {
    Error.stackTraceLimit = 2
    Error.prepareStackTrace = (_error, sites) => sites
    const trace: { stack?: NodeJS.CallSite[] } = {}
    Error.captureStackTrace(trace, callee)
    return (trace.stack ?? []).map((site) => site.getFunctionName())
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}
