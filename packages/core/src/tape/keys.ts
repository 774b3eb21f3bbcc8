import { Buffer } from 'node:buffer'
import { quote } from '../value/built-ins.js'
import { KEY_AT_SHIFT, KEY_LENGTH_SHIFT, KEYS_AT, LONGEST_KEY, TAPE_AT } from './format.js'
import { kernel } from './kernel.js'

// The `"key":` bytes in the kernel's memory.

let free = KEYS_AT

export function hasRoomForKeys(count: number): boolean {
  return free + count * LONGEST_KEY <= TAPE_AT
}

export function fitsKernel(key: string): boolean {
  return key.length < LONGEST_KEY && Buffer.byteLength(quote(key)) < LONGEST_KEY
}

/** Stores a key that fits, and returns the head, with no tag, of an entry that has this key. */
export function storeKey(key: string): number {
  const at = free
  const length = kernel().memory.write(`${quote(key)}:`, at)
  free += length
  return (at << KEY_AT_SHIFT) | (length << KEY_LENGTH_SHIFT)
}

/** Makes every head invalid. */
export function forgetKeys(): void {
  free = KEYS_AT
}
