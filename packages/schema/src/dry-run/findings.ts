import type { ErrorCode } from '@pooled-json/core'
import { looksLikeData, pointerStep } from '@pooled-json/core/for-schemas'

/** What a schema would do to a response, if it were in force. It holds no value. */
export interface Finding {
  /** A member would be dropped, the response refused, a member added or changed, or no schema describes it. */
  readonly kind: 'stripped' | 'refused' | 'added' | 'changed' | 'unlisted'
  /** A JSON pointer into the response, with `*` for list indexes and for keys that are data. */
  readonly path: string
  /** Under an OpenAPI document: the method and the path, such as `GET /users/{id}`. */
  readonly operation?: string
  /** The code of the error that the response would fail with. */
  readonly code?: ErrorCode
  /** With `unlisted`: the response's status. */
  readonly status?: number
}

export type Report = (finding: Finding) => void

const MOST_FINDINGS = 10_000
const LONGEST_KEY = 64
const LONGEST_FINDING = 1024

/** Passes each distinct finding on once. Nothing that the callback does reaches a response. */
export function reportingOnce(callback: Report): Report {
  const seen = new Set<string>()
  return (finding: Finding): void => {
    const key = Object.values(finding).join(' ').slice(0, LONGEST_FINDING)
    if (seen.size === MOST_FINDINGS || seen.has(key)) return
    seen.add(key)
    try {
      Promise.resolve(callback(finding)).catch(() => {})
    } catch {}
  }
}

/** A step of a finding's path, for a key that no schema names. */
export function stepFor(key: string): string {
  return key.length > LONGEST_KEY || looksLikeData(key) ? '/*' : pointerStep(key)
}
