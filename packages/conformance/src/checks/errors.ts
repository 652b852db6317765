import { equal, throws } from '../expect.ts'
import { nonValues, shapes } from '../fixtures.ts'
import { isError } from '../realm.ts'
import { illTyped } from '../subject.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const errors: Topic = {
  section: '4. Errors, limits and generated code',
  rules: {
    'an error is an Error named DispatchError, with a code'(subject) {
      const error = throws(subject, 'UNKNOWN_KIND', () => shapes(subject).Shape.make('blob'))
      equal([isError(error), error.name], [true, 'DispatchError'])
    },

    'an unknown parent throws BAD_DEFINITION'(subject) {
      const { family, kind } = subject
      for (const parent of ['ghost', 'toString', '_']) {
        throws(subject, 'BAD_DEFINITION', () => family('Pet', { cat: kind().is(parent) }), 'Pet', parent)
      }
    },

    'a cycle of parents throws BAD_DEFINITION'(subject) {
      const { family, kind, trait } = subject
      throws(subject, 'BAD_DEFINITION', () => family('Pet', { cat: kind().is('cat') }), 'Pet', 'cat')
      const ring = { hen: kind().is('egg'), egg: trait().is('nest'), nest: kind().is('hen') }
      throws(subject, 'BAD_DEFINITION', () => family('Pet', ring), 'Pet', 'hen')
    },

    'two kinds with one tag throw BAD_DEFINITION'(subject) {
      const { family, kind } = subject
      throws(
        subject,
        'BAD_DEFINITION',
        () => family('Pet', { cat: kind().tagged(0), dog: kind().tagged(0) }),
        'cat',
        'dog',
      )
      throws(subject, 'BAD_DEFINITION', () => family('Pet', { cat: kind().tagged('dog'), dog: kind() }), 'cat', 'dog')
    },

    'a tag that is no string, number or boolean throws BAD_DEFINITION'(subject) {
      for (const tag of [null, {}, Symbol('cat')]) {
        throws(subject, 'BAD_DEFINITION', () => subject.family('Pet', { cat: subject.kind().tagged(tag) }))
      }
    },

    'a declaration that is no kind or trait throws BAD_DEFINITION'(subject) {
      for (const declaration of [null, 42, {}, subject.kind]) {
        throws(subject, 'BAD_DEFINITION', () => subject.family('Pet', { cat: illTyped(declaration) }), 'cat')
      }
    },

    'a handler that is no function, or a table of the wrong depth, throws BAD_DEFINITION'(subject) {
      const { Shape } = shapes(subject)
      const [one, two] = [subject.operation('one', Shape), subject.operation('two', Shape, Shape)]
      for (const handler of [42, null, undefined, 'text', echoing('rect')]) {
        throws(subject, 'BAD_DEFINITION', () => one.partial({ circle: illTyped(handler) }), 'one', 'circle')
        throws(subject, 'BAD_DEFINITION', () => two.partial({ rect: { circle: illTyped(handler) } }), 'two', 'circle')
      }
      throws(subject, 'BAD_DEFINITION', () => two.partial(echoing('circle')), 'two')
      throws(subject, 'BAD_DEFINITION', () => one.partial(illTyped(null)), 'one')
    },

    'an operation or collection with no family throws BAD_DEFINITION'(subject) {
      throws(subject, 'BAD_DEFINITION', () => subject.operation('lonely').partial({}), 'lonely')
      for (const other of [undefined, {}]) {
        throws(subject, 'BAD_DEFINITION', () => subject.operation('lonely', illTyped(other)).partial({}), 'lonely')
        throws(subject, 'BAD_DEFINITION', () => subject.collection(illTyped(other)))
      }
    },

    "a family's members throw UNKNOWN_KIND for what is no value"(subject) {
      const { Shape } = shapes(subject)
      for (const bad of nonValues()) {
        for (const member of ['from', 'data', 'toPlain', 'kindOf'] as const) {
          throws(subject, 'UNKNOWN_KIND', () => Shape[member](bad), 'Shape')
        }
        for (const member of ['is', 'as'] as const)
          throws(subject, 'UNKNOWN_KIND', () => Shape[member](bad, 'rect'), 'Shape')
      }
    },

    'an unknown name throws UNKNOWN_KIND, and a misspelt one gets the nearest real one'(subject) {
      const { Shape, rect, width } = shapes(subject)
      for (const action of [
        () => Shape.make('cirle'),
        () => Shape.from({ kind: 'cirle' }),
        () => Shape.is(rect, 'cirle'),
        () => Shape.as(rect, 'cirle'),
        () => width.explain('cirle'),
        () => width.caseFor('cirle'),
        () => subject.collection(Shape).only('cirle'),
      ]) {
        throws(subject, 'UNKNOWN_KIND', action, 'cirle', 'circle')
      }
    },

    'a misspelt key or parent gets the nearest real one'(subject) {
      const { family, kind, operation } = subject
      const { Shape } = shapes(subject)
      throws(
        subject,
        'BAD_DEFINITION',
        () => operation('area', Shape).partial(echoing('sqare')),
        'area',
        'sqare',
        'square',
      )
      throws(
        subject,
        'BAD_DEFINITION',
        () => family('Pet', { hound: kind(), pup: kind().is('huond') }),
        'huond',
        'hound',
      )
    },

    "a call's error names the operation, the argument's position and what was found"(subject) {
      const { Shape, circle } = shapes(subject)
      const collide = subject.operation('collide', Shape, Shape).cases(echoing('_ _'))
      throws(subject, 'UNKNOWN_KIND', () => collide(null, circle), 'collide', /\b1|first/, 'null')
      throws(subject, 'UNKNOWN_KIND', () => collide(circle, 47), 'collide', /\b2|second/, '47')
      throws(subject, 'UNKNOWN_KIND', () => collide(circle, { kind: 'blob' }), 'collide', /\b2|second/, 'blob')
    },

    'a missing case names the operation and the kinds'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const collide = subject.operation('collide', Shape, Shape).partial({})
      throws(subject, 'MISSING_CASE', () => collide(square, circle), 'collide', 'square, circle')
    },

    'an ambiguity lists its candidates and the case that would settle it'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const collide = subject.operation('collide', Shape, Shape).partial(echoing('rect _', '_ circle'))
      const mentions = ['collide', 'square, circle', '(rect, _)', '(_, circle)', '(rect, circle)']
      throws(subject, 'AMBIGUOUS_CASE', () => collide(square, circle), ...mentions)
    },
  },
}
