import { adopt, adoptTrait, classOf, family, operation, withMethods } from '@polykind/vtable-classes'
import { Shape } from '../portable/shapes.ts'
import { typeOf } from '../same.ts'

abstract class Animal {
  abstract sound(): string
}
class Dog extends Animal {
  #tricks = 0
  sound = () => 'woof'
  learn = () => ++this.#tricks
}
class Cat extends Animal {
  constructor(public lives: number) {
    super()
  }
  sound = () => 'meow'
}

const Pet = family('Pet', {
  animal: adoptTrait(Animal),
  dog: adopt(Dog).is('animal'),
  cat: adopt(Cat, (fields: { lives: number }) => new Cat(fields.lives)).is('animal'),
})
const act = operation('act', Pet).cases({ dog: (dog) => dog.learn(), animal: (animal) => animal.sound() })
typeOf(act(new Dog())).is<string | number>(true)
typeOf(Pet.make('cat', { lives: 9 })).is<Cat>(true)
// error: Expected 2 arguments
Pet.make('dog')

const grow = operation('grow', Shape)
  .takes<[by: number]>()
  .cases({ _: (_shape, by) => by })
const circle = withMethods(Shape, { grow }).make('circle', { r: 1 })
typeOf(circle.grow(2)).is<number>(true)
grow(circle, 2)
// error: Expected 1 arguments
circle.grow()
// error: ~instance
grow({ kind: 'circle', r: 1 }, 2)

declare const thing: unknown
const Rect = classOf(Shape, 'rect')
if (thing instanceof Rect) typeOf(thing.w).is<number>(true)
