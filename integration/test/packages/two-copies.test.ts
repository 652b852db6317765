import { createRequire } from 'node:module'
import { beforeAll, describe, expect, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  const again = strategies.map((name) => `${name}-again@file:${tarballOf(name)}`)
  project = await Project.installing('--offline', ...strategies.map(tarballOf), ...again)
})

/** Both copies use the same names. Their kinds come in opposite orders, so that a shared slot gives a wrong answer. */
function define({ family, kind, operation, collection }, kinds, scale) {
  const Shape = family('Shape', Object.fromEntries(kinds.map((name) => [name, kind()])), { open: true })
  const area = operation('area', Shape).cases({ circle: (c) => scale * 3 * c.r, rect: (r) => scale * r.w })
  const [circle, rect] = [Shape.make('circle', { r: 1 }), Shape.make('rect', { w: 4 })]
  return { Shape, area, circle, scene: collection(Shape, [circle, rect]) }
}

it("each package's from takes the values of every other", async () => {
  const all = await Promise.all(strategies.map((name) => project.import(`@polykind/${name}`)))
  const defined = all.map((strategy) => define(strategy, ['circle', 'rect'], 1))
  for (const { Shape, area } of defined) {
    for (const { circle } of defined) expect([Shape.hasTag(circle), area(Shape.from(circle))]).toEqual([true, 3])
  }
})

describe.each(strategies)('%s', (name) => {
  describe.each([
    ['installed twice', () => project.import(`${name}-again`)],
    ['both imported and required', () => createRequire(project.path('package.json'))(`@polykind/${name}`)],
  ])('%s', (_how, loadSecond) => {
    let first, second
    beforeAll(async () => {
      first = await project.import(`@polykind/${name}`)
      second = await loadSecond()
      expect(second.family).not.toBe(first.family)
    })
    const defineBoth = () => [define(first, ['circle', 'rect'], 1), define(second, ['rect', 'circle'], 10)]

    it('keeps the kinds, cases and overrides of each copy apart', () => {
      const [one, other] = defineBoth()
      expect([one.scene.grouped().map(one.area), other.scene.grouped().map(other.area)]).toEqual([
        [3, 4],
        [40, 30],
      ])

      other.Shape.extend({ dot: second.kind() })
      other.area.extend({ dot: () => 5 })
      other.area.override({ circle: (next) => (circle) => -next(circle) })
      other.scene.add(other.Shape.make('dot'))
      expect([one.scene.map(one.area), other.scene.map(other.area)]).toEqual([
        [3, 4],
        [-30, 40, 5],
      ])
      expect(one.Shape.kinds).toEqual(['circle', 'rect'])
    })

    it("takes the other copy's value by its tag or refuses it, and never runs a wrong case", () => {
      const [one, other] = defineBoth()
      expect(one.area(one.Shape.from(other.Shape.toPlain(other.circle)))).toBe(3)
      // Only in union-dispatch is any object with the right tag a value.
      const isPlain = name === 'union-dispatch'
      expect(one.Shape.has(other.circle)).toBe(isPlain)
      const refusal = expect.objectContaining({ name: 'DispatchError', code: 'UNKNOWN_KIND' })
      if (isPlain) expect(one.area(other.circle)).toBe(3)
      else expect(() => one.area(other.circle)).toThrow(refusal)
      expect(one.area(one.Shape.from(other.circle))).toBe(3)
    })

    it('names the second copy in each error that it causes', () => {
      const [one, other] = defineBoth()
      const mixing = [
        () => first.operation('area', other.Shape),
        () => first.collection(other.Shape),
        () => first.packed(other.Shape),
        () => first.tree(other.Shape),
        () => first.retract(other.Shape, 'circle'),
        () => first.family('Dot', { dot: second.kind() }),
        () => one.Shape.extend({ dot: second.kind() }),
        () => one.area.widen(other.Shape),
        () => one.scene.forEachAcross(other.scene, () => {}),
      ]
      if (name !== 'union-dispatch')
        mixing.push(
          () => one.area(other.circle),
          () => one.scene.add(other.circle),
          () => one.scene.map(other.area),
        )
      for (const mix of mixing) expect(mix, String(mix)).toThrow('a second copy of this one')
    })
  })

  it('adds nothing to the global object or the built-in prototypes', async () => {
    const program = `
      const keys = () => [globalThis, Object.prototype, Function.prototype].flatMap(Reflect.ownKeys)
      const before = keys()
      for (const copy of [await import('@polykind/${name}'), await import('${name}-again')]) {
        const Dot = copy.family('Dot', { dot: copy.kind() })
        copy.collection(Dot, [Dot.make('dot')]).grouped().sum(copy.operation('one', Dot).cases({ dot: () => 1 }))
      }
      console.log(JSON.stringify(keys().filter((key) => !before.includes(key)).map(String)))`
    expect(JSON.parse(await project.node(project.write('globals.js', program)))).toEqual([])
  })
})
