/** What a suite is told. */
export interface SuiteOptions {
  readonly corpus: string | undefined
  /** Runs everything once and briefly, to show that it works. Its figures mean nothing. */
  readonly isSmoke: boolean
}

export function progress(step: string): void {
  process.stderr.write(`  ${step}\n`)
}
