import { reject } from '../errors.ts'
import { PACKAGE, thisPackage } from '../package-mark.ts'
import type { DeclareKind, DeclareTrait, Tag } from '../types/declarations.ts'
import type { Schema } from '../types/schema.ts'

/** What `kind()` or `trait()` has been told so far. */
export interface Description {
  /** Whether it cannot be made. */
  readonly isTrait?: boolean
  /** The names given to `is`. */
  readonly parents?: readonly string[]
  /** Its tag; in a declaration, only if `tagged` gave one. */
  readonly tag?: Tag
  /** What checks its own fields. */
  readonly schema?: Schema | undefined
  /** For a kind whose data is not a tagged record: what its strategy needs to know. Shared code never looks inside. */
  readonly native?: unknown
  /** For a wrapper: the field that holds what it wraps. */
  readonly wraps?: { readonly field: string } | undefined
}

/** Throws `BAD_DEFINITION` if `schema`, which the message calls `what`, is given and is no schema. */
export function requireSchema(schema: Schema | undefined, what: string): void {
  if (schema !== undefined && !schema?.['~standard']) reject(what, 'a Standard Schema', schema)
}

/** The run-time form of `Kind` and `Trait`. Each step returns a new one, so a declaration can be reused. */
export class Declaration {
  /** What it has been told. */
  declare readonly description: Description

  constructor(description: Description) {
    requireSchema(description.schema, "A kind's schema")
    Object.assign(this, { description, [PACKAGE]: thisPackage })
  }

  /** The same, with more parents. */
  is(...parents: string[]): Declaration {
    return new Declaration({ ...this.description, parents: [...(this.description.parents ?? []), ...parents] })
  }

  /** The same, with this tag. */
  tagged(tag: Tag): Declaration {
    if (!['string', 'number', 'boolean'].includes(typeof tag) || Number.isNaN(tag)) {
      reject('A tag', 'a string, number or boolean', tag)
    }
    return new Declaration({ ...this.description, tag })
  }
}

/**
 * Declares a kind: `kind<{ r: number }>()`, or `kind(schema)` to have `make` and `from` check the fields with any
 * Standard Schema.
 */
export const kind = ((schema?: Schema) => new Declaration({ schema })) as unknown as DeclareKind

/** Declares a kind that cannot be made. The kinds under it get its fields, and a case for it serves them all. */
export const trait = ((schema?: Schema) => new Declaration({ schema, isTrait: true })) as unknown as DeclareTrait
