import {
  CompressedOutput,
  type JsonAdapter,
  newestWrapper,
  type Policy,
  setJsonAdapter,
} from '@pooled-json/compression/for-adapters'
import { failureOf, type Request, type Response } from './response.js'

/** Applies the `compress` option to the bodies that `res.json` sends on one response. */
export class JsonCompression implements JsonAdapter {
  /** The policy of the latest `pooledJson()` call that sets `compress`. */
  policy: Policy | false = false
  #isJson = false

  constructor(
    private readonly request: Request,
    private readonly response: Response,
  ) {
    setJsonAdapter(response, this)
  }

  use(policy: Policy | false): void {
    this.policy = policy
    this.#wrap()
  }

  /** Records whether the next body to be sent comes from `res.json`. Returns the previous value. */
  expect(isJson: boolean): boolean {
    const before = this.#isJson
    this.#isJson = isJson
    this.#wrap()
    return before
  }

  policyForBody(): Policy | false | undefined {
    return this.#isJson ? this.policy : undefined
  }

  fail(error: unknown): void {
    failureOf(this.response)(error)
  }

  /** Wraps the response, unless one of our wrappers is already in place and will receive the JSON uncompressed. */
  #wrap(): void {
    const { request, response } = this
    if (this.policy === false) return
    const ours = newestWrapper(response)?.methods
    if (ours === undefined || isUnderForeignCompression(response, ours.flush)) {
      new CompressedOutput(request, response)
    }
  }
}

/**
 * Whether the npm package `compression` was added after our wrapper, and is the outermost one. It would then compress
 * the body before our wrapper saw it.
 */
function isUnderForeignCompression(response: Response, ourFlush: unknown): boolean {
  return Reflect.get(response, 'flush') !== ourFlush && response.end.name === 'end'
}
