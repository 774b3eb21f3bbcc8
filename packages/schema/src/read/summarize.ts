import { ANY_TYPE, Type, typeOf, typesNamed } from './json-types.js'
import { saysNothing } from './keywords.js'
import { ownBranches, type Rule } from './rule.js'

/** How many of `$ref`, `allOf` and unions may nest without a step into the value. */
const MAX_CHAIN = 256

/** Works out what follows from a rule and those that apply to the same value. */
export function summarize(
  rule: Rule,
  refuse: (rule: Rule, isLoop: boolean) => never,
  chain: readonly Rule[] = [],
): void {
  if (rule.types >= 0) return
  if (chain.includes(rule) || chain.length > MAX_CHAIN) refuse(rule, chain.includes(rule))
  const { all, choices, keywords } = rule
  const negated = rule.tests.get('not')
  const tests = choices.flatMap((choice) => (choice.keyword === 'if' ? [choice.test] : []))
  const parts = [...ownBranches(rule), ...tests]
  for (const part of negated ? [...parts, negated] : parts)
    summarize(part, refuse, [...chain, rule])

  const negatesAll = negated !== undefined && saysNothing(negated.keywords)
  rule.isNever = (negatesAll && !negated.isNever) || all.some((part) => part.isNever)
  rule.isNullable = keywords.nullable === true || all.some(marksNullable)
  rule.types = rule.isNever ? 0 : typesOf(rule) | (rule.isNullable ? Type.NULL : 0)
  rule.format = formatOf(rule)
  const inherited = all.find((part) => part.fallback !== undefined)?.fallback
  rule.fallback = 'default' in keywords ? keywords.default : inherited
  rule.absent = rule.can.absent ?? all.find((part) => part.absent !== undefined)?.absent
  rule.isWriteOnly = keywords.writeOnly === true || all.some((part) => part.isWriteOnly)
}

/** Whether a part of `allOf` has no type, or says nothing else, so that its `nullable` is meant for its siblings. */
function marksNullable({ isNullable, types, keywords }: Rule): boolean {
  const { type: _type, nullable: _nullable, ...others } = keywords
  return isNullable && (types === ANY_TYPE || saysNothing(others))
}

function typesOf({ keywords, constants, all, choices }: Rule): number {
  const limits = [
    keywords.type === undefined ? ANY_TYPE : typesNamed([keywords.type as string].flat()),
    constants === undefined ? ANY_TYPE : either(constants.map(typesBeside)),
    ...all.map((part) => part.types),
    ...choices.map(({ branches }) => either(branches.map((branch) => branch.types))),
  ]
  return limits.reduce((types, limit) => types & limit)
}

/** A constant fixes the type, but its value is a constraint: `1` admits any number here. */
function typesBeside(constant: unknown): number {
  return typeof constant === 'number' ? Type.INTEGER | Type.FRACTION : typeOf(constant)
}

function either(types: readonly number[]): number {
  return types.reduce((all, some) => all | some, 0)
}

function formatOf({ keywords, all, choices }: Rule): string | undefined {
  const agreed = choices.map(({ branches }) => {
    const open = branches.filter((branch) => branch.types & Type.STRING && !branch.constants)
    return open.every((branch) => branch.format === open[0]!.format) ? open[0]?.format : undefined
  })
  const formats = [
    keywords.format as string | undefined,
    ...all.map((part) => part.format),
    ...agreed,
  ]
  return formats.find((format) => format !== undefined)
}
