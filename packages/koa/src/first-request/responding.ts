import type { Context } from '../context.js'

// Tells Koa's own response from the work of middleware, whose texts and errors must stay their own.
// Koa begins by reading `ctx.respond`, and then calls `res.end` at once, or fails and is at `ctx.onerror`
// one microtask later. A middleware's error takes longer, as it has at least one more promise to pass.

const READS: unique symbol = Symbol('reads of respond')

type Watched = Context & { [READS]?: { value: unknown; recent: number } }

const RESPOND: PropertyDescriptor = {
  configurable: true,
  get(this: Watched): unknown {
    const reads = this[READS]!
    reads.recent++
    queueMicrotask(() => queueMicrotask(() => reads.recent--))
    return reads.value
  },
  set(this: Watched, value: unknown): void {
    this[READS]!.value = value
  },
}

export function watchForResponse(context: Watched): void {
  context[READS] ??= { value: context.respond, recent: 0 }
  Object.defineProperty(context, 'respond', RESPOND)
}

export function isResponding(context: Watched): boolean {
  return context[READS]!.recent > 0
}
