const FRAME = /^.*:\d+:\d+\)?$/m

function describe(_error: Error, [site]: NodeJS.CallSite[]): string {
  return `${site?.getFileName()}:${site?.getLineNumber()}:${site?.getColumnNumber()}`
}

/** Returns the file, line and column from which `callee` is being called, or `undefined` if there is no stack trace. */
export function callSiteOf(callee: () => unknown): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error
  const hadFormat = Object.hasOwn(Error, 'prepareStackTrace')
  const trace = { stack: '' }
  try {
    // If `Error` is frozen, both writes fail silently, and the first frame of the default stack text works just as
    // well.
    Reflect.set(Error, 'stackTraceLimit', 1)
    Reflect.set(Error, 'prepareStackTrace', describe)
    Error.captureStackTrace(trace, callee)
    return FRAME.exec(trace.stack)?.[0]
  } catch {
    return undefined
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
    if (hadFormat) Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
    else Reflect.deleteProperty(Error, 'prepareStackTrace')
  }
}
