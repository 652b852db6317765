import { adopt, adoptTrait, classOf, collection, family, operation, withMethods } from '@polykind/vtable-classes'
import type { Family, Kind, Trait } from '@polykind/vtable-classes'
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

// A hierarchy as its author wrote it: guarded constructors, static factories, private fields and generics.
abstract class Source<Item> {
  #listeners: ((item: Item) => void)[] = []
  protected constructor() {}
  abstract read(): Item
  listen = (listener: (item: Item) => void) => this.#listeners.push(listener)
}
class Variable<Item> extends Source<Item> {
  constructor(public item: Item) {
    super()
  }
  read = () => this.item
}
class Clock extends Source<number> {
  private constructor(readonly start: number) {
    super()
  }
  static at = (start: number) => new Clock(start)
  read = () => this.start
}
const Sources = family('Sources', {
  source: adoptTrait(Source),
  variable: adopt(Variable, (fields: { item: string }) => new Variable(fields.item)).is('source'),
  clock: adopt(Clock, (fields: { start: number }) => Clock.at(fields.start)).is('source'),
})
const describe = operation('describe', Sources).cases({
  variable: (variable) => String(variable.item),
  clock: (clock) => clock.start.toFixed(),
})
declare const sources: Source<string>[]
sources.map((source) => describe(source))
describe(new Variable(1))
describe(Clock.at(0))
collection(Sources, sources).add(Clock.at(0))
typeOf(Sources.make('clock', { start: 1 })).is<Clock>(true)
typeOf(Sources.kindOf(sources[0]!)).is<'variable' | 'clock'>(true)
// error: not assignable
describe(new Dog())
// error: missing case: (clock)
operation('gap', Sources).cases({ variable: () => 1 })
// error: No overload matches
adopt(() => new Dog())
const Strings = family('Strings', { variable: adopt<Variable<string>>(Variable) })
// error: not assignable
Strings.kindOf(new Variable(1))

class Signal<Item> {
  emit = (_item: Item) => {}
  last?: Item
}
const last = operation('last', family('Signals', { signal: adopt(Signal) })).cases({ signal: (signal) => signal.last })
typeOf(last(new Signal<number>())).is<unknown>(true)

// The abstract base is accepted and narrowed, even if it is empty. A primitive is not.
declare const animal: Animal
if (Pet.is(animal, 'cat')) typeOf(animal).is<Cat>(true)
abstract class Empty {}
class Full extends Empty {
  size = 1
}
const size = operation('size', family('Box', { empty: adoptTrait(Empty), full: adopt(Full).is('empty') })).cases({
  empty: (full) => full.size,
})
declare const empty: Empty
size(empty)
// error: not assignable
size(3)

// A base with no adopted class yet gives its handler the whole class.
const Open = family('Open', { source: adoptTrait(Source) }, { open: true })
operation('listen', Open).cases({ source: (source): Source<unknown> => source })

// With methods, instances from `new` are still taken, and `from` types the methods.
const Acting = withMethods(Pet, { act })
const greet = operation('greet', Acting).cases({ animal: (pet) => pet.sound() })
greet(new Dog())
greet(animal)
collection(Acting, [new Dog(), animal]).map((pet) => pet.act())
typeOf(withMethods(Acting, { greet }).from(new Dog()).greet()).is<string>(true)
Acting.from(new Dog()).learn()
Acting.from(animal).act()

// Annotations in terms of Kind and Trait hold.
export const Annotated: Family<{
  animal: Trait<Animal, never, {}>
  dog: Kind<Dog, 'animal', undefined, never, 'native'>
}> = family('Annotated', { animal: adoptTrait(Animal), dog: adopt(Dog).is('animal') })
