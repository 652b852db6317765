// An optimiser must change a parser's tree and leave the original as it was. This one adds up constants and drops
// `debugger`, and the copy shares every subtree that did not change.
import assert from 'node:assert/strict'
import { familyOf, tree } from '@polykind/union-dispatch'
import { parse, type BinaryExpression, type DebuggerStatement, type Literal } from 'acorn'
import { KEYS } from 'eslint-visitor-keys'

const Js = familyOf<BinaryExpression | DebuggerStatement | Literal>()(
  'Js',
  ['BinaryExpression', 'DebuggerStatement', 'Literal'],
  { tag: 'type' },
)
const { transform, walk } = tree(Js, { children: KEYS })

const program = parse('wait(1 + 2 + 3); debugger; done()', { ecmaVersion: 2022 })

const simpler = transform(program, {
  DebuggerStatement: () => null,
  // Children come first, so `1 + 2` is a literal by the time that `+ 3` is met.
  BinaryExpression({ operator, left, right, start, end }) {
    if (operator !== '+' || left.type !== 'Literal' || right.type !== 'Literal') return
    if (typeof left.value !== 'number' || typeof right.value !== 'number') return
    return { type: 'Literal', value: left.value + right.value, start, end }
  },
})

// ---- Checks ----

const literals: unknown[] = []
walk(simpler, { enter: { Literal: ({ value }) => literals.push(value) } })
assert.deepEqual(literals, [6])

// The old tree is whole, and the new one shares what did not change.
assert.deepEqual([program.body.length, simpler.body.length], [3, 2])
assert.equal(simpler.body[1], program.body[2])
