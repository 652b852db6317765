// The suite's loose view of `tree`, and a small family to try it on.
import type { Family, Subject } from '../../subject.ts'

/** The data of any node. */
export interface Node {
  [field: string]: unknown
  kind: string
  name: string
  items: unknown[]
}

export interface Context {
  readonly parent: Node | undefined
  readonly key: string | undefined
  readonly index: number | undefined
  readonly ancestors: Node[]
}

export interface Cursor extends Context {
  skip(): void
  stop(): void
  remove(): void
  replace(nodes: unknown): void
  insertBefore(...nodes: unknown[]): void
  insertAfter(...nodes: unknown[]): void
}

export type Step = (node: Node, cursor: Cursor) => unknown

export interface Walker {
  enter?: Step | Record<string, Step>
  leave?: Step | Record<string, Step>
}

export interface Tree {
  walk(root: unknown, walker: Walker): unknown
  walkAsync(root: unknown, walker: Walker): Promise<unknown>
  transform(root: unknown, cases: Record<string, (node: Node, context: Context) => unknown>): unknown
  fold(root: unknown, cases: Record<string, (node: Node, children: Record<string, unknown>) => unknown>): unknown
}

export const treeOf = (subject: Subject, family: Family, options?: unknown): Tree =>
  (subject.exports.tree as (family: Family, options: unknown) => Tree)(family, options)

/** Leaves, lists and boxes, as values or as plain data. */
export function grove(subject: Subject, form: 'values' | 'data', options?: unknown) {
  const { kind, trait } = subject
  const Grove = subject.family('Grove', {
    holder: trait(),
    leaf: kind(),
    list: kind().is('holder'),
    box: kind().is('holder'),
  })
  const make = (name: string, fields: object) =>
    form === 'data' ? { kind: name, ...fields } : Grove.make(name, fields)
  const dataOf = (x: unknown) => (Grove.has(x) ? Grove.data(x) : x) as Node
  const tree = treeOf(subject, Grove, options)

  /** A tree as text: `a[b c(d)]` is a list with a leaf and a box. */
  function print(x: unknown): string {
    if (x === null) return 'null'
    const { name, items, inner } = dataOf(x)
    return name + (items ? `[${items.map(print).join(' ')}]` : inner === undefined ? '' : `(${print(inner)})`)
  }

  /** Walks, does at each step such as `+a` or `-a` what is given for it, and returns the steps. */
  function trace(root: unknown, actions: Record<string, (cursor: Cursor, node: Node) => unknown> = {}): string {
    const steps: string[] = []
    const note = (sign: string) => (node: Node, cursor: Cursor) => {
      if (steps.push(sign + node.name) > 100) cursor.stop()
      actions[sign + node.name]?.(cursor, node)
    }
    tree.walk(root, { enter: note('+'), leave: note('-') })
    return steps.join(' ')
  }

  return {
    Grove,
    tree,
    dataOf,
    print,
    trace,
    leaf: (name: string) => make('leaf', { name }),
    list: (name: string, ...items: unknown[]) => make('list', { name, items }),
    box: (name: string, inner: unknown) => make('box', { name, inner }),
  }
}

export type Grove = ReturnType<typeof grove>

/** A rule that holds for values and for plain data alike. */
export const inBothForms =
  (rule: (grove: Grove, subject: Subject) => void, options?: unknown) => (subject: Subject) => {
    for (const form of ['values', 'data'] as const) rule(grove(subject, form, options), subject)
  }
