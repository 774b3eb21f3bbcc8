/** The type of the values that a library's schema describes, and `unknown` for plain JSON. */
export type SchemaValue<Schema> = Schema extends { readonly _zod: { readonly output: infer Value } }
  ? Value
  : Schema extends {
        readonly '~standard': { readonly types?: { readonly output: infer Value } | undefined }
      }
    ? Value
    : Schema extends { readonly static: infer Value }
      ? Value
      : Schema extends { readonly '~kind': string } | { readonly '~unsafe': unknown }
        ? TypeBoxValue<Schema>
        : unknown

/** TypeBox 1 keeps no value type in a schema's type, so it is read from the keywords. */
type TypeBoxValue<Schema> = Schema extends { readonly '~unsafe': infer Value }
  ? Value
  : Schema extends { readonly const: infer Value }
    ? Value
    : Schema extends { readonly enum: readonly (infer Value)[] }
      ? Value
      : Schema extends { readonly anyOf: readonly (infer Branch)[] }
        ? TypeBoxValue<Branch>
        : Schema extends { readonly allOf: infer Parts }
          ? All<Parts>
          : Schema extends { readonly properties: infer Members }
            ? ObjectValue<Members>
            : Schema extends { readonly patternProperties: Record<string, infer Member> }
              ? Record<string, TypeBoxValue<Member>>
              : Schema extends { readonly items: infer Items }
                ? ListValue<Items>
                : Schema extends { readonly type: infer Name extends keyof Scalars }
                  ? Scalars[Name]
                  : unknown

interface Scalars {
  bigint: bigint
  boolean: boolean
  integer: number
  null: null
  number: number
  string: string
}

type All<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? TypeBoxValue<First> & All<Rest>
  : unknown

type ListValue<Items> = Items extends readonly unknown[]
  ? { [Index in keyof Items]: TypeBoxValue<Items[Index]> }
  : TypeBoxValue<Items>[]

type OptionalKeys<Members> = {
  [Key in keyof Members]: Members[Key] extends { readonly '~optional': true } ? Key : never
}[keyof Members]

type ObjectValue<Members> = Flat<
  { [Key in Exclude<keyof Members, OptionalKeys<Members>>]: TypeBoxValue<Members[Key]> } & {
    [Key in OptionalKeys<Members>]?: TypeBoxValue<Members[Key]>
  }
>

type Flat<Value> = { [Key in keyof Value]: Value[Key] }
