import * as erasure from '@polykind/type-erasure'
import * as union from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import * as classes from '@polykind/vtable-classes'
import { expect, test } from 'vitest'

const refused = expect.objectContaining({ code: 'WRONG_KIND', message: expect.stringContaining('cannot be copied') })
const throughJson = (world) => JSON.parse(JSON.stringify(world))

class Secret {
  #size
  constructor(size) {
    this.#size = size
  }
  get size() {
    return this.#size
  }
  toJSON() {
    return { size: this.#size }
  }
}

test('an adopted instance is not packed, but is saved by its toJSON', () => {
  const Thing = classes.family('Thing', { secret: classes.adopt(Secret, ({ size }) => new Secret(size)) })
  const world = classes.packed(Thing)
  expect(() => world.add(new Secret(2))).toThrow(refused)
  expect(world.size).toBe(0)
  const saved = throughJson(classes.collection(Thing, [new Secret(2)]))
  expect(classes.collection(Thing, saved).get(0).size).toBe(2)
  expect(() => classes.packed(Thing, saved)).toThrow(refused)
})

test('a foreign handle is not packed, but is saved', () => {
  const Cell = erasure.family('Cell', { count: erasure.foreign() })
  const seven = erasure.wrap(Cell, 'count', 7)
  expect(() => erasure.packed(Cell, [seven])).toThrow(refused)
  const json = JSON.stringify(erasure.collection(Cell, [seven]))
  for (const saved of [JSON.parse(json), JSON.parse(json, Cell.reviver)]) {
    expect(Cell.data(erasure.collection(Cell, saved).get(0))).toBe(7)
  }
})

test('a decorated handle is not packed, and the member that it would replace stays', () => {
  const Note = erasure.family('Note', { text: erasure.kind() })
  const label = erasure.operation('label', Note).cases({ text: ({ text }) => text })
  const plain = Note.make('text', { text: 'hello' })
  const loud = erasure.concept(Note, { label }).decorate(plain, { label: (next) => (data) => `${next(data)}!` })
  const world = erasure.packed(Note, [plain])
  expect(() => world.set(0, loud)).toThrow(refused)
  expect(world.map(label)).toEqual(['hello'])
})

test.each([union, classes, erasure, visitor])('$strategy.name does not pack data that needs its class', (library) => {
  class Circle {
    kind = 'circle'
    r = 2
    get area() {
      return 3 * this.r ** 2
    }
  }
  const Shape = library.family('Shape', { circle: library.kind() })
  expect(() => library.packed(Shape).add(Shape.from(new Circle()))).toThrow(refused)
})

test("a handler's data and a copy are values in the package's own style", () => {
  const Shape = visitor.family('Shape', { circle: visitor.kind() })
  const world = visitor.packed(Shape, [Shape.make('circle', { r: 2 })])
  expect(world.map((circle) => circle.accept({ circle: ({ r }) => r }))).toEqual([2])
  expect(world.get(0)).toStrictEqual(Shape.make('circle', { r: 2 }))
})
