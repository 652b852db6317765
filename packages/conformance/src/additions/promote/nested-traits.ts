import { equal, throws } from '../../expect.ts'
import type { Subject } from '../../subject.ts'
import { echoing } from '../../tables.ts'
import type { Topic } from '../../topic.ts'

const nodes = (subject: Subject, traits: Record<string, string[]>) =>
  subject.familyOf()('Node', ['num', 'str', 'call', 'loop'], { traits })

export const nestedTraits: Topic['rules'] = {
  "a trait in another's list is under it, whichever is written first"(subject) {
    const [literal, expression] = [{ literal: ['num', 'str'] }, { expression: ['literal', 'call'] }]
    for (const traits of [
      { ...literal, ...expression },
      { ...expression, ...literal },
    ]) {
      const Node = nodes(subject, traits)
      const which = subject.operation('which', Node).cases(echoing('expression', 'literal', 'loop'))
      const values = Node.kinds.map((name) => Node.make(name))
      equal(
        values.map((value) => which(value)),
        ['literal', 'literal', 'expression', 'loop'],
      )
      equal(
        values.map((value) => Node.is(value, 'expression')),
        [true, true, true, false],
      )
    }
  },

  'an ambiguity between two traits says so if one could be put under the other'(subject) {
    const define = (literal: string[]) => () =>
      subject
        .operation('which', nodes(subject, { expression: ['num', 'str', 'call'], literal }))
        .cases(echoing('expression', 'literal', '_'))
    throws(subject, 'AMBIGUOUS_CASE', define(['num', 'str']), 'literal under expression')
    const overlapping = throws(subject, 'AMBIGUOUS_CASE', define(['num', 'loop']))
    equal(overlapping.message.includes(' under '), false, 'advice to nest traits that only overlap')
  },

  'traits that list each other are refused'(subject) {
    throws(subject, 'BAD_DEFINITION', () => nodes(subject, { one: ['other'], other: ['one', 'num'] }), 'cycle')
  },
}
