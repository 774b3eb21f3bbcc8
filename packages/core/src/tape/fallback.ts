import type { Buffer } from 'node:buffer'
import { quote } from '../value/built-ins.js'
import * as format from './format.js'

// This file implements the kernel's `run` and `escapeHtml` in plain JavaScript, for a process without WebAssembly.

interface Fallback {
  readonly isWebAssembly: false
  run(words: number, text: string, comma: number): number
  escapeHtml(size: number): number
}

export function fallbackKernel(memory: Buffer, tape: Int32Array, doubles: Float64Array): Fallback {
  function run(words: number, text: string, firstComma: number): number {
    let json = ''
    let comma = firstComma
    let textAt = 0
    for (let at = 0; at < words; at += 2) {
      const [head, payload] = [tape[at]!, tape[at + 1]!]
      const tag = head & format.TAG_MASK
      if (tag < format.CLOSE) json += (comma === 1 ? ',' : '') + keyOf(head, memory)
      comma = LEAVES_NO_COMMA.has(tag) ? 0 : 1
      if (tag === format.DOUBLE || tag === format.DATE) {
        at += 2
        const number = doubles[at / 2]!
        json += tag === format.DOUBLE ? number : `"${toIsoString.call(new Date(number))}"`
      } else if (HAS_TEXT.has(tag)) {
        json += textOf(tag, text.slice(textAt, payload))
        textAt = payload
      } else json += wordOf(tag, payload)
    }
    return 2 * memory.write(json, format.OUTPUT_AT) + comma
  }

  function escapeHtml(size: number): number {
    let json = memory.toString('latin1', format.TEXT_AT, format.TEXT_AT + size)
    for (const character of '<>&') {
      json = json.replaceAll(character, `\\u00${character.charCodeAt(0).toString(16)}`)
    }
    return memory.write(json, format.OUTPUT_AT, 'latin1')
  }

  return { isWebAssembly: false, run, escapeHtml }
}

const { toISOString: toIsoString } = Date.prototype
const TEXT_BEFORE_A_VALUE = [format.KEY, format.LEAD, format.PIECE, format.GAP]
const LEAVES_NO_COMMA = new Set([format.OPEN, ...TEXT_BEFORE_A_VALUE])
const HAS_TEXT = new Set([format.STRING, format.TAIL, ...TEXT_BEFORE_A_VALUE])

function keyOf(head: number, memory: Buffer): string {
  const at = head >>> format.KEY_AT_SHIFT
  return memory.toString('utf8', at, at + ((head >>> format.KEY_LENGTH_SHIFT) & format.LONGEST_KEY))
}

function textOf(tag: number, text: string): string {
  if (tag === format.STRING) return quote(text)
  if (tag === format.KEY) return `${quote(text)}:`
  return tag === format.PIECE ? quote(text).slice(1, -1) : text
}

function wordOf(tag: number, payload: number): string {
  if (tag === format.INTEGER) return `${payload}`
  if (tag === format.BOOLEAN) return `${payload === 1}`
  return tag === format.NULL ? 'null' : String.fromCharCode(payload)
}
