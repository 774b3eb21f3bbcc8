import { Fault, type Guide, type Layout } from '@pooled-json/core/for-schemas'
import type { View } from '../check/view.js'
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

/** One kind of container at one place. */
export interface Site {
  readonly rules: readonly Rule[]
  /** `Type.ARRAY` or `Type.OBJECT`. The rules admit it. */
  readonly type: number
  readonly manner: Manner
}

/** A guide that can use what is known of a container already. */
export interface Viewing extends Guide {
  enter(container: object, isList: boolean, known?: View): Layout | undefined
  layoutOf(view: View, isList: boolean): Layout | undefined
}

export function missingFault(types: number, below: string): Fault {
  const details = { expected: describeTypes(types), actual: 'undefined' }
  const problem = `it is required: expected ${details.expected}, got undefined`
  return new Fault('ERR_SCHEMA_REQUIRED', problem, details, below)
}
