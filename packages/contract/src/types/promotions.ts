import type { Complaints } from './family.ts'
import type { AnyOfKeys, Names, Twice, WithKeys } from './keys.ts'
import type { KeysOf, MadeNames } from './lineage.ts'
import type { AlsoAccepted, Model, OwnValue } from './model.ts'
import type { DataAt, Entries } from './table.ts'

/** The conversions that a family allows: from a kind, a trait or `anyOf` them, to a kind. */
export type Promotions<Known extends Model, Keys = never> = Known extends unknown
  ? {
      readonly [From in KeysOf<Known['kinds']> | AnyOfKeys<Keys>]?: {
        readonly [To in MadeNames<Known['kinds']>]?: (
          this: undefined,
          data: DataAt<Known, From>,
        ) => OwnValue<Known, To> | AlsoAccepted<Known, To>
      }
    }
  : never

/** A table of conversions, unless it has a name that none of the families has, or one name twice. */
export type CheckedPromotions<Written, Keys extends PropertyKey, Known extends Model> = Written &
  WithKeys<Keys, PropertyKey> &
  NoInfer<
    Complaints<
      | `unknown kind: ${Exclude<Names<keyof Written> | KeysOf<Entries<Written>>, KeysOf<Known['kinds']>>}`
      | `duplicate case: ${Twice<Keys> & string}`
    >
  >
