import { collection, operation, type Collection, type Value, type View } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'
import { circle, Shape, square } from './shapes.ts'

const scene: Collection<typeof Shape> = collection(Shape, [circle, square])
const view: View<typeof Shape> = scene.grouped()
const grow = operation('grow', Shape)
  .takes<[by: number]>()
  .cases({ _: (_shape, by) => by })
const same = operation('same', Shape, Shape).cases({ _: { _: (a, b) => a.kind === b.kind } })

typeOf(view.map(grow, 2)).is<number[]>(true)
typeOf(view.reduce(grow, (all, one) => all + one, '', 2)).is<string>(true)
typeOf(view.findPairs(same)).is<[Value<typeof Shape>, Value<typeof Shape>][]>(true)
typeOf([...scene.only('rect').grouped().only('named').data()][0]!.name).is<string>(true)
scene.only('circle').sum((value) => Shape.data(value).r)
scene.only('circle').forEachAcross(scene.only('rect'), (a, b) => Shape.data(a).r + Shape.data(b).w)
scene.forEachAcross(view, same)

// error: Expected 2 arguments
view.sum(grow)
// error: 'string' is not assignable
view.sum(grow, '2')
// error: 'boolean' is not assignable to type 'number'
view.sum(() => true)
// error: "rcet"
view.only('rcet')
// error: not assignable
scene.add(42)
