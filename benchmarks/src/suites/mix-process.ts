// A new process for the mix suite. Each message asks for more calls, and is answered with the CPU time
// of all its threads so far, in milliseconds. That includes loading the contender.

import { nativeBytes } from '../baseline.js'
import { callOrder, type Mix } from '../payloads/mix.js'
import { type MixName, mixNamed } from '../payloads/named-mix.js'
import { ownArgument } from '../processes.js'

type Serialize = (value: unknown) => Buffer

export interface MixRun {
  readonly contender: 'native' | 'ours' | 'schema' | 'fjs'
  readonly mix: MixName
  readonly calls: number
}

const CONTENDERS: Record<MixRun['contender'], (mix: Mix) => Promise<Serialize[]>> = {
  native: async ({ routes }) => routes.map(() => nativeBytes),
  async ours({ routes }: Mix): Promise<Serialize[]> {
    const { marshalWithBuffer } = await import('@pooled-json/core')
    return routes.map(() => marshalWithBuffer)
  },
  async schema({ routes, shared }: Mix): Promise<Serialize[]> {
    const { compileSchema } = await import('@pooled-json/schema')
    return routes.map(({ schema }) => compileSchema(schema!, { schemas: shared }).marshal)
  },
  async fjs({ routes, shared }: Mix): Promise<Serialize[]> {
    const { default: fastJson } = await import('fast-json-stringify')
    return routes.map(({ schema }) => {
      const stringify = fastJson(schema as never, { schema: shared as never })
      return (value) => Buffer.from(stringify(value))
    })
  },
}

const { contender, mix: name, calls } = ownArgument<MixRun>()
const mix = mixNamed(name)
const order = callOrder(mix.routes.length, calls)
globalThis.gc!()
let serializers: Serialize[] | undefined
let began: NodeJS.CpuUsage | undefined
let done = 0

process.on('message', async (upTo: number) => {
  began ??= process.cpuUsage()
  serializers ??= await CONTENDERS[contender](mix)
  for (; done < upTo; done++) {
    const { values } = mix.routes[order[done]!]!
    serializers[order[done]!]!(values[done % values.length])
  }
  const { user, system } = process.cpuUsage(began)
  if (done === calls) checkBytes(serializers)
  process.send!((user + system) / 1000)
})
process.send!('ready')

function checkBytes(all: readonly Serialize[]): void {
  for (const [n, { values }] of mix.routes.entries()) {
    if (values.every((value) => all[n]!(value).equals(nativeBytes(value)))) continue
    throw new Error(`${contender} gives wrong bytes for route ${n} of the mix`)
  }
}
