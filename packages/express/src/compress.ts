import {
  CompressedOutput,
  type JsonAdapter,
  newestWrapper,
  type Policy,
  setJsonAdapter,
} from '@pooled-json/compression/for-adapters'
import { failureOf, type Request, type Response } from './response.js'

/** Has `compress` decide for what `res.json` sends on one response. */
export class JsonCompression implements JsonAdapter {
  /** That of the latest mount that sets `compress`. */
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

  /** Says whether the body that goes out next comes from `res.json`. Returns what was said before. */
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

  /** Wraps the response, unless a wrapper of ours is there that will get the JSON as it is. */
  #wrap(): void {
    const { request, response } = this
    if (this.policy === false) return
    const ours = newestWrapper(response)?.methods
    if (ours === undefined || isUnderForeignCompression(response, ours.flush)) {
      new CompressedOutput(request, response)
    }
  }
}

/** Whether the package `compression` was mounted later, with no other wrapper after it. It would compress first. */
function isUnderForeignCompression(response: Response, ourFlush: unknown): boolean {
  return Reflect.get(response, 'flush') !== ourFlush && response.end.name === 'end'
}
