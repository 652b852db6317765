import type { AnyOf } from '../any-of.ts'
import type { Complaints } from '../types/family.ts'
import type { Lineage, MadeNames } from '../types/lineage.ts'
import type { AnyFamily, Data, DataUnder, Model, OwnData, OwnValue, Value } from '../types/model.ts'
import type { BuiltIn, EntriesAt, Numeric, Returned, TableKey, UnknownKeys } from '../types/table.ts'
import type { AnyNode, AnyTagged, Folded, NodeIn, ParentIn } from './node-types.ts'

/** The options of `tree`. */
export interface TreeOptions<Of extends AnyFamily = AnyFamily> {
  /** Fields that hold no children, such as comments that look like nodes. */
  readonly ignore?: readonly string[] | undefined
  /**
   * Where the children are: a list of the only fields that hold them, in any kind; a table from a kind to its child
   * fields in order, as eslint-visitor-keys has it; or a function that visits them, as `ts.forEachChild` is, which
   * allows no edits. Without it, and for a kind that the table lacks, any object with a tag in any field is a child.
   */
  readonly children?:
    | readonly string[]
    | { readonly [kind: string]: readonly string[] | undefined }
    | ((node: Data<Of>, visit: (child: unknown) => void) => unknown)
    | undefined
  /** For a node whose tag is not the family's: go through it to its children, leave it out with them, or throw. */
  readonly unknown?: 'enter' | 'skip' | 'throw' | undefined
  /**
   * The field that links a node to its parent. It holds no child, and edits keep it right. When `transform` changes
   * anything, it then copies every node.
   */
  readonly parent?: string | undefined
  /**
   * Gives what takes the place of a node that is removed from a field, not from a list. The default is `null`. If it
   * throws, nothing changes. `parent` may be of a kind that the family does not list: annotate it to see its fields.
   */
  readonly emptied?: Emptied<Of>['fill'] | undefined
  /** Gives a handler of `transform` a second argument, which says where its node hung in the input. */
  readonly context?: boolean | undefined
}

/** Holds the type of the option `emptied`. It is a method, so that its parameter may be given a parser's own type. */
export interface Emptied<Of extends AnyFamily> {
  /** Gives what `parent` is to hold under `key`. */
  fill(parent: Data<Of> | AnyTagged<Of>, key: string): AnyNode<Of> | null
}

/** Where a node hung in the input of `transform`: the second argument of a handler, with the option `context`. */
export interface TransformContext<Of extends AnyFamily, Parent = Data<Of>> {
  /** The node that held this one, unless this is the root. */
  readonly parent: Parent | undefined
  /** The parent's field that held it. */
  readonly key: string | undefined
  /** Its place in that field, if that is a list. */
  readonly index: number | undefined
  /** The nodes from the root to the parent, in a new array. */
  readonly ancestors: Parent[]
}

/** Where a walk is, and its controls. An edit that cannot be made throws `BAD_EDIT`. */
export interface Cursor<Of extends AnyFamily, Parent = Data<Of>, Node = Data<Of> | Value<Of>> {
  /** The node that holds this one, unless this is the root. */
  readonly parent: Parent | undefined
  /** The parent's field that holds it. */
  readonly key: string | undefined
  /** Its place in that field, if that is a list, after all the edits so far. */
  readonly index: number | undefined
  /** The nodes from the root to the parent, in a new array. */
  readonly ancestors: Parent[]
  /** In `enter`: do not go into this node's children. `leave` is still called for it. */
  skip(): void
  /** End the walk when this callback returns. */
  stop(): void
  /** Take the node out of its list, or set its field to `null` or what `emptied` gives. After `enter`, the walk does no more with it. */
  remove(): void
  /** Put several nodes in this one's place in a list. After `enter`, the walk meets each. */
  replace(nodes: readonly Node[]): void
  /** Put another node in this one's place. After `enter`, the walk goes on into the new node's children. */
  replace(node: Node): void
  /** Add siblings before the node. This walk does not meet them. */
  insertBefore(...nodes: Node[]): void
  /** Add siblings straight after the node. This walk does not meet them. */
  insertAfter(...nodes: Node[]): void
}

/** The keys that a table of handlers can have: kinds, traits and `_`, and a numeric tag as the number too. */
export type MethodKey<Known extends Model> = TableKey<Known> | Numeric<TableKey<Known>>

/** Any key that `anyOf` makes. */
export type AnyOfKey = AnyOf<[string]>

/**
 * A table, which may also have `anyOf` keys with this handler. It is a union, since a class's instance cannot stand
 * for a type with an index signature.
 */
export type OrWithAnyOf<Handlers, Handler> = Handlers | (Handlers & { [Key in AnyOfKey]?: Handler })

/** One function for every node, or a table with handlers for some kinds, traits or `_`. */
export type Visiting<Known extends Model, Further extends readonly unknown[], Result> =
  | ((data: DataUnder<Known, '_'>, ...further: Further) => Result)
  | OrWithAnyOf<
      {
        [Key in MethodKey<Known>]?: ((data: DataUnder<Known, `${Key}`>, ...further: Further) => Result) | BuiltIn<Key>
      },
      (data: DataUnder<Known, '_'>, ...further: Further) => Result
    >

/** What a walk calls. It can have state: a function here gets it as `this`. */
export interface Walker<Of extends AnyFamily, At = Cursor<Of>, Result = unknown> {
  /** Called before a node's children. */
  enter?: Visiting<Of['~model'], [cursor: At], Result>
  /** Called after them. */
  leave?: Visiting<Of['~model'], [cursor: At], Result>
}

/** The cursor in a tree with this root. */
export type CursorIn<Of extends AnyFamily, Root> = Cursor<Of, ParentIn<Of, Root>, NodeIn<Of, Root>>

/** Anything but a promise. */
export type NoPromise =
  | void
  | null
  | boolean
  | number
  | bigint
  | string
  | symbol
  | (object & {
      /** Makes the compiler name the way out. */
      readonly then?: 'a callback that returns a promise needs walkAsync'
    })

/** What a transform's handler returns: a node, several, `null` to remove its own, or nothing to keep it. */
export type Outcome<Node> = Node | readonly Node[] | null | void

/** The keys of the handlers that can be called for a root of this type. */
export type KeysFor<Known extends Model, Root, Made extends string = MadeNames<Known['kinds']>> = Made extends unknown
  ? Root extends OwnData<Known, Made> | OwnValue<Known, Made>
    ? Lineage<Known['kinds'], Made> | '_'
    : never
  : never

/** The root's own type, unless one of its handlers can return another. */
export type Transformed<Of extends AnyFamily, Root, Given> = [
  Exclude<Returned<Given | EntriesAt<Given, KeysFor<Of['~model'], Root> | AnyOfKey>, []>, Outcome<Root>>,
] extends [never]
  ? Root
  : [Root] extends [Value<Of>]
    ? Value<Of>
    : Root | Data<Of>

/** A fold's handler for one key. */
export type Folder<Of extends AnyFamily, Key extends string, Result> = (
  data: DataUnder<Of['~model'], Key>,
  children: Folded<DataUnder<Of['~model'], Key>, AnyNode<Of>, Result>,
) => Result

/** The kinds that only their own handler or `_` can serve. */
export type Parentless<Known extends Model, Made extends string = MadeNames<Known['kinds']>> = Made extends unknown
  ? [Known['kinds'][Made]['~parents']] extends [never]
    ? Made
    : never
  : never

/** A fold's handlers. Without `_`, they must name every kind, each under a key of its own. */
export type Folders<Of extends AnyFamily, Result> = OrWithAnyOf<
  { [Key in MethodKey<Of['~model']>]?: Folder<Of, `${Key}`, Result> | BuiltIn<Key> },
  Folder<Of, '_', Result>
> &
  ({ [Key in Parentless<Of['~model']>]: unknown } | { [Key in '_']: unknown })

/** The ways through trees of one family, from `tree()`. Each throws `CYCLE` if a node contains itself. */
export interface Tree<Of extends AnyFamily, HasContext extends boolean = false> {
  /** Goes depth first, lets the callbacks edit the tree in place, and returns the root. */
  walk<Root extends AnyNode<Of>>(root: Root, walker: Walker<Of, NoInfer<CursorIn<Of, Root>>, NoPromise>): Root
  /** The same, but waits for each callback's promise before it goes on. */
  walkAsync<Root extends AnyNode<Of>>(root: Root, walker: Walker<Of, NoInfer<CursorIn<Of, Root>>>): Promise<Root>
  /**
   * Returns a changed copy, and never writes. Without the option `parent`, it shares all that did not change. A handler
   * gets a node whose children are transformed already, and returns a node, a list of them, `null` to remove it, or
   * nothing to keep it.
   *
   * @example `transform(root, { html: () => null, emphasis: (node) => node.children })`
   */
  transform<
    Root extends AnyNode<Of>,
    Given extends Visiting<
      Of['~model'],
      HasContext extends true ? [context: TransformContext<Of, ParentIn<Of, Root>>] : [],
      Outcome<NodeIn<Of, Root>>
    >,
  >(
    root: Root,
    cases: Given & NoInfer<Complaints<`unknown kind: ${Exclude<UnknownKeys<Given, [Of['~model']]>, AnyOfKey>}`>>,
  ): Transformed<Of, Root, Given>
  /**
   * Computes a result for each node from its children's, which come under the names of their fields, and returns the
   * root's. A node whose tag is not the family's goes to `_`.
   *
   * @example `fold<number>(root, { num: ({ n }) => n, add: (_, { left, right }) => left + right })`
   */
  fold<Result>(root: AnyNode<Of>, cases: Folders<Of, Result> | Folder<Of, '_', Result>): Result
}
