import { equal } from '../expect.ts'
import type { Topic } from '../topic.ts'

export const moduleExports: Topic = {
  section: '1. Families',
  rules: {
    'the module exports the functions of the contract'({ exports }) {
      for (const name of ['family', 'familyOf', 'kind', 'trait', 'operation', 'collection', 'DispatchError']) {
        equal(typeof exports[name], 'function', `the type of the export ${name}`)
      }
    },

    'strategy gives a name and contract version 1'({ strategy }) {
      equal(typeof strategy?.name === 'string' && strategy.name !== '', true, 'strategy.name is a text')
      equal(strategy.contractVersion, 1, 'strategy.contractVersion')
    },

    "the contract's opening example gives its stated results"({ family, kind, trait, operation, collection }) {
      const Shape = family('Shape', {
        named: trait(),
        circle: kind(),
        rect: kind(),
        square: kind().is('rect', 'named'),
      })
      const area = operation('area', Shape).cases({ circle: (c) => Math.PI * c.r ** 2, rect: (r) => r.w * r.h })
      const sameWidth = operation('sameWidth', Shape, Shape)
        .symmetric()
        .returns()
        .cases({
          circle: { circle: (a, b) => a.r === b.r, rect: (a, b) => 2 * a.r === b.w },
          rect: { rect: (a, b) => a.w === b.w },
        })
      const values = [Shape.make('circle', { r: 1 }), Shape.make('square', { w: 2, h: 2, name: 'tile' })]
      const scene = collection(Shape, values)
      equal(scene.grouped().sum(area), Math.PI + 4)
      equal(scene.findPairs(sameWidth), [values])
    },
  },
}
