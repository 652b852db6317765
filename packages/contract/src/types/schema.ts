/** One thing that a schema found wrong. */
export interface SchemaIssue {
  /** What is wrong, in the schema's words. */
  readonly message: string
  /** Where in the fields. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What a schema says of its input: the output, or the issues. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** The part of Standard Schema, version 1, that Polykind uses. Zod, Valibot and ArkType schemas all have it. */
export interface Schema<Input = unknown, Output = Input> {
  /** The standard's own property. */
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}
