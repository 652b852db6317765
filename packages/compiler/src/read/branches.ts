import type { CallExpression, Node, ObjectProperty } from 'oxc-parser'
import { unwrap } from '../source/syntax.ts'
import { calleeOf } from './callees.ts'
import type { Branches, Handler } from './model.ts'
import { readItems, readPattern } from './patterns.ts'
import { Doubt, type Reader } from './reader.ts'

export function readHandler(expression: Node, reader: Reader, holder?: ObjectProperty): Handler {
  const node = unwrap(expression)
  if (node.type === 'CallExpression' && reader.imports.find(node.callee)?.name === 'when') return readWhen(node, reader)
  const callee = calleeOf(node, reader, holder)
  if (callee) return callee
  throw new Doubt(node, `the handler ${reader.quote(node)} is not written out, nor a function of this file`)
}

/** `parts` are one branch or more, and a fallback. */
export function readBranches(parts: Node[], reader: Reader): Branches {
  const branches = parts.slice(0, -1).map((part) => {
    const node = unwrap(part)
    const pair = node.type === 'ArrayExpression' ? readItems(node) : []
    if (pair.length !== 2) throw new Doubt(node, `the branch ${reader.quote(node)} is not written out as a pair`)
    return { node, test: readPattern(pair[0]!, reader), handler: readHandler(pair[1]!, reader) }
  })
  const node = parts.at(-1)!
  return { kind: 'branches', branches, fallback: { node, handler: readHandler(node, reader) } }
}

export function readWhen(call: CallExpression, reader: Reader): Branches {
  if (!call.arguments.length) throw new Doubt(call, 'it has no fallback')
  const read = readBranches(call.arguments, reader)
  const refused = read.branches.find(({ test }) => test.kind === 'constant' && test.value === undefined)
  if (refused) throw new Doubt(refused.node, 'a test of `when` is `undefined`')
  return read
}
