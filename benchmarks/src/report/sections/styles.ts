import { paragraph, row, type Section } from '../document.ts'

const code = (text: string) => ({ code: text })

/** What sets the packages apart besides speed. This describes their design, so no measurement goes into it. */
export function styles(): Section {
  return {
    title: 'What each style can do',
    blocks: [
      paragraph(
        'A program written against the contract runs on any of the four when its import line changes. ' +
          'Each package adds the native idiom of its style, which is the better guide when the speeds tie.',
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
              '. Values survive ',
              code('structuredClone'),
              '.',
            ],
            'data that you already have: ESTree, GeoJSON, Redux actions',
          ),
          row(
            'vtable-classes',
            "an instance of its kind's class",
            'a method on the prototype',
            [
              'Adopts your classes, ',
              code('#private'),
              ' fields and subclasses included. Operations as methods: ',
              code('shape.area()'),
              '.',
            ],
            'a class hierarchy that needs new operations, or dispatch on two arguments',
          ),
          row(
            'type-erasure',
            "a handle: the untouched object and its kind's index",
            "the handle's index",
            'Wraps primitives, frozen objects and host objects. Concepts modelled from outside. One handle can be decorated or given a role.',
            'types that you do not own and cannot change',
          ),
          row(
            'visitor',
            ['a node with ', code('accept')],
            code('accept(visitor)'),
            'Visitor objects with state, checked for completeness. A walk with enter, leave, skip, stop and replace, and a fold.',
            'trees: compilers, linters, document models',
          ),
        ],
      },
    ],
  }
}
