import { Writer } from '@jsonjoy.com/buffers/lib/Writer.js'
import { JsonEncoder } from '@jsonjoy.com/json-pack/lib/json/JsonEncoder.js'
import { BufferPool, createMarshaller, marshalWithBuffer } from '@pooled-json/core'
import { compileSchema } from '@pooled-json/schema'
import fastJson from 'fast-json-stringify'
import { nativeBytes } from './baseline.js'
import type { Payload } from './payloads/generated.js'

export type Serialize = (value: unknown) => Uint8Array | string

export interface Contender {
  readonly name: string
  readonly meaning: string
  /** `undefined` if it needs a schema that the payload does not have. */
  prepare(payload: Payload): Serialize | undefined
}

const stringPool = new BufferPool()
const uncapped = createMarshaller({
  pool: new BufferPool({ maxBufferSize: Number.POSITIVE_INFINITY }),
})
const jsonPack = new JsonEncoder(new Writer())

function throughPool(value: unknown): Buffer {
  const buffer = stringPool.acquire()
  buffer.write(JSON.stringify(value))
  const bytes = buffer.toBuffer()
  stringPool.release(buffer)
  return bytes
}

export const NATIVE: Contender = {
  name: 'native',
  meaning: 'Buffer.from(JSON.stringify(v))',
  prepare: (): Serialize => nativeBytes,
}

export const OURS: Contender = {
  name: 'ours',
  meaning: 'marshalWithBuffer(v)',
  prepare: (): Serialize => marshalWithBuffer,
}

export const OURS_WITH_SCHEMA: Contender = {
  name: 'schema',
  meaning: 'ours with compileSchema',
  prepare: ({ schema }: Payload): Serialize | undefined =>
    schema && compileSchema(schema, { pool: new BufferPool() }).marshal,
}

export const FAST_JSON: Contender = {
  name: 'fjs',
  meaning: 'fast-json-stringify 8, then Buffer.from',
  prepare({ schema }: Payload): Serialize | undefined {
    const stringify = schema && fastJson(schema)
    return stringify && ((value) => Buffer.from(stringify(value)))
  },
}

export const COPY: Contender = {
  name: 'copy',
  meaning: 'a copy of the finished bytes: the physical limit',
  prepare({ values }: Payload): Serialize {
    const finished = new Map(values.map((value) => [value, nativeBytes(value)]))
    return (value) => Buffer.from(finished.get(value)!)
  },
}

export const CONTENDERS: readonly Contender[] = [
  NATIVE,
  OURS,
  {
    name: 'no cap',
    meaning: 'ours with no cap on buffers',
    prepare: (): Serialize => uncapped.marshal,
  },
  OURS_WITH_SCHEMA,
  FAST_JSON,
  {
    name: 'json-pack',
    meaning: "json-joy's JsonEncoder",
    prepare: (): Serialize => (value) => jsonPack.encode(value),
  },
  {
    name: 'pooled',
    meaning: 'JSON.stringify through a pooled buffer',
    prepare: (): Serialize => throughPool,
  },
  {
    name: 'string',
    meaning: 'bare JSON.stringify, which gives no bytes',
    prepare: (): Serialize => JSON.stringify,
  },
  COPY,
]

/** Whether a serializer gives the native bytes for every value. */
export function isExact(serialize: Serialize, values: readonly unknown[]): boolean {
  try {
    return values.every((value) => nativeBytes(value).equals(Buffer.from(serialize(value))))
  } catch {
    return false
  }
}
