import type { MarshallerOptions, PooledJsonError } from '@pooled-json/core'
import { checkSchemaOptions, codedError, type OptionRules } from '@pooled-json/core/for-schemas'
import type { Finding } from './dry-run/findings.js'

/** Options of `compileSchema`: those of `createMarshaller`, and these. */
export interface SchemaOptions extends MarshallerOptions {
  /** Schemas that a `$ref` can name: a map by id, or a list of those with an `$id`. Default: none. */
  schemas?: Readonly<Record<string, object | boolean>> | readonly object[] | undefined
  /** Gives fast-json-stringify's bytes, with all of its conversions. Default: `false`. */
  coerce?: boolean | undefined
  /** Checks what is sent with ajv, and throws or calls `onInvalid`. Default: no check. */
  validate?: 'throw' | 'report' | false | undefined
  /** Is told of each invalid result. `validate: 'report'` needs it. */
  onInvalid?: ((error: PooledJsonError) => void) | undefined
  /**
   * Of several branches that a value is valid under, it takes the first, or the one that keeps the
   * most of it. Default: `'first'`, and `'fullest'` in `compileOpenApi`.
   */
  unions?: 'first' | 'fullest' | undefined
  /** Writes a string that spells a number as that number, where the schema asks for one. Default: `false`. */
  numericStrings?: boolean | undefined
  /** Changes no response, and is told once of each thing that the schema would do. Default: none. */
  dryRun?: ((finding: Finding) => void) | undefined
}

const A_FUNCTION = {
  expected: 'a function',
  accepts: (value: unknown): boolean => typeof value === 'function',
}

export const SCHEMA_RULES: OptionRules<Omit<SchemaOptions, keyof MarshallerOptions>> = {
  schemas: {
    expected: 'an object of schemas by id, or an array of schemas',
    accepts: (value: unknown): boolean =>
      Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]',
  },
  coerce: [true, false],
  validate: ['throw', 'report', false],
  onInvalid: A_FUNCTION,
  unions: ['first', 'fullest'],
  numericStrings: [true, false],
  dryRun: A_FUNCTION,
}

export function checkedOptions<Options extends SchemaOptions>(
  owner: string,
  given: Options | undefined,
  rules: OptionRules<Omit<Options, keyof MarshallerOptions>>,
): Options {
  const options = checkSchemaOptions(owner, given, rules)
  const generating = options.coerce ? 'coerce' : options.validate ? 'validate' : undefined
  if (generating !== undefined && !canGenerateCode()) {
    const message = `${owner}: option "${generating}" needs code generation, which this process forbids`
    throw codedError(Error, 'ERR_SCHEMA_NO_CODEGEN', message)
  }
  if (options.validate !== 'report' || options.onInvalid !== undefined) return options
  const message = `${owner}: validate: 'report' needs the option "onInvalid"`
  throw codedError(TypeError, 'ERR_INVALID_OPTION', message)
}

/** False under `--disallow-code-generation-from-strings`. */
function canGenerateCode(): boolean {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
}
