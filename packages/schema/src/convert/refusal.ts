/** A library's schema that has no JSON Schema which could be trusted to strip. */
export class Refusal extends Error {
  /** @param below The JSON pointer of the part at fault, in the schema that was being made. */
  constructor(
    problem: string,
    readonly below: string = '',
  ) {
    super(problem)
  }
}
