import { BufferPool, type Marshaller, type PooledJsonError } from '@pooled-json/core'
import { createWatchedMarshaller, type Watcher } from '@pooled-json/core/for-schemas'
import { View } from '../check/view.js'
import { marshallerOf, rootPlaceOf } from '../modes/marshaller.js'
import type { SchemaOptions } from '../options.js'
import type { Reading } from '../read/documents.js'
import { stepsOf } from '../read/pointer.js'
import { compare } from './compare.js'
import { type Report, stepFor } from './findings.js'
import { Inspector } from './inspect.js'
import { Recorder } from './recorder.js'

/** Writes each value as if there were no schema, and reports what the schema would have done. */
export function dryMarshallerOf(
  reading: Reading,
  options: SchemaOptions,
  report: Report,
): Marshaller {
  const guide = rootPlaceOf(reading, options)
  const { rule } = reading
  const { coerce, validate } = options
  // Only the other library can tell what it refuses, and it needs the whole value.
  const pool = new BufferPool({ capacity: 0 })
  const real =
    coerce || validate
      ? marshallerOf(reading, { ...options, pool, replacer: undefined })
      : undefined
  const inspector = new Inspector(
    (finding) => (coerce && finding.kind === 'refused') || report(finding),
    options.bigint === 'string',
  )

  return createWatchedMarshaller(options, (): Watcher => {
    const holder: { value?: unknown } = {}
    function finish(): void {
      if (!coerce) inspector.inspect(guide, holder.value, '')
      try {
        const sent = real?.marshal(holder.value)
        if (coerce) compare(new View(holder).member('value'), JSON.parse(`${sent}`), [rule], report)
      } catch (error) {
        const { code, path = '' } = Object(error) as PooledJsonError
        if (coerce) inspector.inspect(guide, holder.value, '')
        if (code !== undefined)
          report({ kind: 'refused', path: stepsOf(path).map(stepFor).join(''), code })
      }
    }
    const known = real ? undefined : { guide, path: '' }
    return { guide: new Recorder(guide, '', holder, 'value', known, inspector), finish }
  })
}
