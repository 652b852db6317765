import { paragraph, row, type Section } from '../document.ts'

const code = (text: string) => ({ code: text })

/** What sets the packages apart besides speed. This describes their design, so no measurement goes into it. */
export function styles(): Section {
  return {
    title: 'What each style can do',
    blocks: [
      paragraph(
        'Where speed does not decide, choose by the values that you have. A program moves between the packages by its ' +
          'import line only while it makes every value through its family and uses none of what is "only here".',
      ),
      {
        type: 'table',
        caption: 'The four styles',
        head: ['Package', 'A value is', 'A call finds its case by', 'Only here', 'It suits'],
        rows: [
          row(
            'union-dispatch',
            'the plain tagged object itself',
            'a switch on the tag',
            [
              'No wrapping or copying. A one-off exhaustive ',
              code('match'),
              ', the only way to dispatch on an inferred union without listing its tags. Values survive ',
              code('structuredClone'),
              '.',
            ],
            'data that you already have: syntax trees, GeoJSON, Redux actions',
          ),
          row(
            'vtable-classes',
            "an instance of its kind's class",
            'a method on the prototype',
            [
              code('adopt'),
              ' recognises instances of existing classes with no tag or wrapper: unrelated widgets, ',
              code('Date'),
              ', ',
              code('URL'),
              ', typed arrays, ',
              code('#private'),
              ' fields and subclasses included. It adds hidden methods to their prototypes. Operations as methods: ',
              code('shape.area()'),
              '.',
            ],
            'existing classes, related or not, that need new operations',
          ),
          row(
            'type-erasure',
            "a handle: the untouched object and its kind's index",
            "the handle's index",
            [
              code('foreign'),
              ' and ',
              code('wrap'),
              ' hand a case the primitive, host object or frozen instance itself, and touch no prototype. Concepts modelled from outside. One handle can be decorated or given a role.',
            ],
            'types that you do not own and cannot change',
          ),
          row(
            'visitor',
            ['a node with ', code('accept')],
            code('accept(visitor)'),
            'Visitor objects with state, checked for completeness.',
            'trees of your own nodes, and operations that keep state',
          ),
        ],
      },
    ],
  }
}
