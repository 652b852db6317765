// What the compiler can tell about the nodes of a tree, from the family and from the type of the root.
import type { Tag } from '../types/declarations.ts'
import type { AnyFamily, Data, Value } from '../types/model.ts'

/** Anything that has the family's tag field, whether or not the family lists that tag. */
export type AnyTagged<Of extends AnyFamily> = { readonly [Field in Of['~model']['tagField']]: Tag }

/** Anything that can stand in a tree of the family. */
export type AnyNode<Of extends AnyFamily> = AnyTagged<Of> | Value<Of> | Data<Of>

/** The items of a list, and anything else itself. */
export type Item<Field> = Field extends readonly (infer Each)[] ? Each : Field

/** The children in a field: itself, or in a list, or in a list of lists. `Untyped` stands for `unknown` and `any`. */
export type ChildrenIn<Field, Child, Untyped = never> =
  unknown extends Item<Item<Field>> ? Untyped : Extract<Item<Item<Field>>, Child>

/** The children that these nodes can have. */
export type Held<Node, Child, Untyped = never> = Node extends unknown
  ? { [Key in keyof Node]-?: ChildrenIn<Node[Key], Child, Untyped> }[keyof Node]
  : never

/** These nodes and their children. */
export type OneDown<Node, Child> = Node extends unknown ? Node | Held<Node, Child> : never

/**
 * These nodes and those up to four levels below: from mdast's `Root`, all of Markdown. It does not recurse, since the
 * compiler can take minutes over a recursive type while the root's is still to be inferred.
 */
export type Reachable<Node, Child> = OneDown<OneDown<OneDown<OneDown<Node, Child>, Child>, Child>, Child>

/** The data in a tree with this root: the family's, and that of the kinds that it leaves out. */
export type DataIn<Of extends AnyFamily, Root> =
  Data<Of> | Exclude<Reachable<ChildrenIn<Root, AnyTagged<Of>> | Data<Of>, AnyTagged<Of>>, Data<Of>>

/** Those of `Node` with a field that can hold a child. */
export type Holders<Node, Child> = Node extends unknown
  ? [Held<Node, Child, unknown>] extends [never]
    ? never
    : Node
  : never

/** What can be a parent in a tree with this root; any node, if the types name no children. */
export type ParentIn<Of extends AnyFamily, Root> = [Holders<DataIn<Of, Root>, AnyNode<Of>>] extends [never]
  ? DataIn<Of, Root>
  : Holders<DataIn<Of, Root>, AnyNode<Of>>

/** What an edit can put into a tree with this root. */
export type NodeIn<Of extends AnyFamily, Root> = DataIn<Of, Root> | Value<Of>

/** A list's item, with a result in the stead of each node. */
export type FoldedItem<Field, Child, Result> = Field extends readonly (infer Each)[]
  ? FoldedItem<Each, Child, Result>[]
  : Field extends Child
    ? Result
    : Field

/** A field's result: a child's, a list of them, or `undefined` where it holds neither. */
export type FoldedField<Field, Child, Result> = Field extends Child | readonly unknown[]
  ? FoldedItem<Field, Child, Result>
  : undefined

/** The results of a node's children, under the names of their fields. */
export type Folded<Node, Child, Result> = {
  [Key in keyof Node as [ChildrenIn<Node[Key], Child>] extends [never] ? never : Key]: FoldedField<
    Node[Key],
    Child,
    Result
  >
}
