/** The source of each function that is made from text while `work` runs. */
export function generatedBy(work) {
  const sources = []
  const original = Function
  globalThis.Function = new Proxy(original, {
    construct(target, args) {
      sources.push(args.at(-1))
      return new target(...args)
    },
  })
  try {
    work()
  } finally {
    globalThis.Function = original
  }
  return sources
}
