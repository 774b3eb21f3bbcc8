// The process of one suite, so that none inherits another's heap or type feedback.

import type { SuiteOptions } from './options.js'
import { ownArgument } from './processes.js'
import type { Table } from './report/table.js'

export interface SuiteRequest extends SuiteOptions {
  readonly suite: string
}

const request = ownArgument<SuiteRequest>()
const { run } = (await import(`./suites/${request.suite}.js`)) as {
  run(options: SuiteOptions): Promise<Table[]>
}
process.send!(await run(request))
