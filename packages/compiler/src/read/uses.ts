// Finding the calls of `match`, `when` and `matches`, and telling their forms apart.
import type { CallExpression, Node } from 'oxc-parser'
import { Imports } from '../source/imports.ts'
import type { Source } from '../source/parse.ts'
import { unwrap } from '../source/syntax.ts'
import { readBranches, readWhen } from './branches.ts'
import { readConstant } from './constants.ts'
import { COMPILED, findIndirectUses } from './indirect.ts'
import type { Use } from './model.ts'
import { readItems, readPattern } from './patterns.ts'
import { Doubt, Reader } from './reader.ts'
import { readTable } from './tables.ts'

type Form = Pick<Use, 'choice' | 'values'>

/** The values that a table is for. */
function readValues(value: Node, field: string): Node[] {
  const array = unwrap(value)
  if (array.type !== 'ArrayExpression') return [value]
  if (field === 'length' || /^\d+$/.test(field)) throw new Doubt(array, 'the array may have a tag of its own')
  const values = readItems(array)
  if (values.length < 2 || values.length > 4) throw new Doubt(array, 'a table takes one to four values')
  return values
}

function readMatch(call: CallExpression, reader: Reader): Form {
  const [value, ...parts] = call.arguments
  const [first, second] = parts
  if (!value || !first) throw new Doubt(call, 'it has too few arguments')
  if (second && unwrap(first).type === 'ArrayExpression')
    return { choice: readBranches(parts, reader), values: [value] }

  if (parts.length > 2) throw new Doubt(first, `the branch ${reader.quote(first)} is not written out as a pair`)
  const field = second ? readConstant(first, reader) : 'kind'
  if (typeof field !== 'string') throw new Doubt(first, 'the field is no string')
  const values = readValues(value, field)
  return { choice: readTable(second ?? first, field, values.length, reader), values }
}

function readMatches(call: CallExpression, reader: Reader): Form {
  const [pattern, ...values] = call.arguments
  if (!pattern || values.length > 1) throw new Doubt(call, '`matches` takes one argument or two')
  return { choice: { kind: 'test', pattern: readPattern(pattern, reader) }, values }
}

function readForm(name: string, call: CallExpression, reader: Reader): Form {
  const spread = call.arguments.find(({ type }) => type === 'SpreadElement')
  if (spread) throw new Doubt(spread, 'its arguments have a spread')
  if (call.optional) throw new Doubt(call, 'it is called with `?.`')
  if (name === 'when') return { choice: readWhen(call, reader), values: [] }
  return name === 'match' ? readMatch(call, reader) : readMatches(call, reader)
}

/** Refuses a call around which names may not mean what they seem to. */
function checkSurroundings(call: CallExpression, { references, names }: Source): void {
  if (names.has('eval')) throw new Doubt(call, 'the file uses `eval`')
  const callee = unwrap(call.callee)
  const { scope } = references.get(callee.type === 'MemberExpression' ? unwrap(callee.object) : callee)!
  if (scope.isWithin('opaque')) throw new Doubt(call, 'it is inside a namespace or an enum')
}

/** The uses that can be compiled, by their calls, and a doubt about each of the others. */
export function readUses(source: Source): { uses: Map<Node, Use>; doubts: Doubt[] } {
  const imports = new Imports(source)
  const uses = new Map<Node, Use>()
  const doubts = findIndirectUses(source, imports)
  for (const call of source.calls) {
    if (call.type !== 'CallExpression') continue
    const imported = imports.find(call.callee)
    if (!imported || !COMPILED.has(imported.name)) continue
    try {
      checkSurroundings(call, source)
      const reader = new Reader(source, imports)
      const form = readForm(imported.name, call, reader)
      uses.set(call, { call, from: imported.from, ...form, earlyReads: [...reader.earlyReads.values()] })
    } catch (doubt) {
      if (!(doubt instanceof Doubt)) throw doubt
      doubts.push(new Doubt(call, doubt.reason))
    }
  }
  return { uses, doubts: doubts.sort((one, other) => one.node.start - other.node.start) }
}
