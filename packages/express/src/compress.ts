import {
  CompressedOutput,
  type JsonAdapter,
  newestWrapper,
  type Rules,
  setJsonAdapter,
} from '@pooled-json/compression/for-adapters'
import { failureOf, type Request, type Response } from './response.js'

/** Has `compress` decide for what `res.json` sends on one response. */
export class JsonCompression implements JsonAdapter {
  /** Those of the latest mount that sets `compress`. */
  rules: Rules | false = false
  #isJson = false

  constructor(
    private readonly request: Request,
    private readonly response: Response,
  ) {
    setJsonAdapter(response, this)
  }

  use(rules: Rules | false): void {
    this.rules = rules
    this.#wrap()
  }

  /** Says whether the body that goes out next comes from `res.json`. Returns what was said before. */
  expect(isJson: boolean): boolean {
    const before = this.#isJson
    this.#isJson = isJson
    this.#wrap()
    return before
  }

  rulesForBody(): Rules | false | undefined {
    return this.#isJson ? this.rules : undefined
  }

  fail(error: unknown): void {
    failureOf(this.response)(error)
  }

  /** Wraps the response, unless a wrapper of ours is there that will get the JSON as it is. */
  #wrap(): void {
    const { request, response } = this
    if (this.rules === false) return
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
