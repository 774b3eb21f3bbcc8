import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Codec } from '../codecs/compressor.js'

/** Say which responses are compressed, and how. `compression()` has one kind, and `compress` another. */
export interface Rules {
  /**
   * Whether they are those of `compress`. Its bodies are whole as a rule, so they keep the head open
   * until their bytes go down. Each then gets a length, and a failure can still become an error page.
   */
  readonly isForJson: boolean
  /** Picks the codec for a body of `size` bytes, if it is to be compressed, and sets `Vary`. */
  choose(request: IncomingMessage, response: ServerResponse, size: number): Codec | undefined
}
