import { collection, family, kind, operation, trait, type Value } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

const Expr = family('Expr', {
  binary: trait<Binary>(),
  num: kind<{ n: number }>(),
  add: kind().is('binary'),
  list: kind<List>(),
})
type Expr = Value<typeof Expr>
type Binary = { left: Expr; right: Expr }
interface List {
  items: Expr[]
}

const evaluate = operation('evaluate', Expr).cases({
  num: (num) => num.n,
  add: (add): number => evaluate(add.left) + evaluate(add.right),
  list: (list): number => collection(Expr, list.items).sum(evaluate),
})
const one = Expr.make('num', { n: 1 })
typeOf(evaluate(Expr.make('add', { left: one, right: Expr.make('list', { items: [one] }) }))).is<number>(true)
// error: not assignable
Expr.make('add', { left: one, right: 2 })

const optionOf = <T>() => family('Option', { some: kind<{ value: T }>(), none: kind() })
type Option<T> = Value<ReturnType<typeof optionOf<T>>>

export function firstOr<T>(items: T[], fallback: T): T {
  const Option = optionOf<T>()
  const options: Option<T>[] = items.map((value) => Option.make('some', { value }))
  const first = options[0] ?? Option.make('none')
  if (Option.is(first, 'some')) typeOf(Option.as(first, 'some').value).is<T>(true)
  const inferred = operation('inferred', Option).cases({ some: (some) => some.value, none: () => fallback })
  const all: T[] = collection(Option, options).map(inferred)
  const data: T = Option.data(Option.make('some', { value: all[0]! })).value
  typeOf(Option.data(Option.from({ kind: 'some', value: data })).value).is<T>(true)
  // error: missing case: (none)
  operation('gap', Option).cases({ some: (some) => some.value })
  return operation('get', Option)
    .returns<T>()
    .cases({ some: (some) => some.value, none: () => data })(first)
}

export function leavesOf<T>(leaf: T): T[] {
  const Tree = family('Tree', { leaf: kind<{ leaf: T }>(), fork: kind<Fork>() })
  type Tree = Value<typeof Tree>
  type Fork = { left: Tree; right: Tree }
  const leaves = operation('leaves', Tree)
    .returns<T[]>()
    .cases({
      leaf: (node) => [node.leaf],
      fork: (node): T[] => [...leaves(node.left), ...leaves(node.right)],
    })
  return leaves(Tree.make('fork', { left: Tree.make('leaf', { leaf }), right: Tree.make('leaf', { leaf }) }))
}
