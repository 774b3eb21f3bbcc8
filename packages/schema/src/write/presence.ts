import { Fault, type Guide } from '@pooled-json/core/for-schemas'
import { describeTypes } from '../read/json-types.js'
import type { Rule } from '../read/rule.js'

/** What `undefined` means at a place: nothing is written, an error, or `null`. */
export type Presence = 'optional' | 'required' | 'item'

/** Places hold layouts and layouts hold places. This is how a layout makes them. */
export type MakePlace = (rules: readonly Rule[], presence: Presence, isListed?: boolean) => Guide

/** The options that bear on each place of a schema. */
export interface Manner {
  readonly isFullest: boolean
  readonly numericStrings: boolean
  readonly makePlace: MakePlace
}

export function missingFault(types: number, below: string): Fault {
  const details = { expected: describeTypes(types), actual: 'undefined' }
  const problem = `it is required: expected ${details.expected}, got undefined`
  return new Fault('ERR_SCHEMA_REQUIRED', problem, details, below)
}
