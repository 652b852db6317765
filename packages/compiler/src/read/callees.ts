import type { Node, ObjectProperty } from 'oxc-parser'
import { isFunction, unwrap } from '../source/syntax.ts'
import type { Callee } from './model.ts'
import { Doubt, type Reader } from './reader.ts'

function makesFunction(node: Node, { imports }: Reader): boolean {
  if (node.type !== 'CallExpression') return false
  const name = imports.find(node.callee)?.name
  return (
    name === 'when' ||
    (name === 'matches' && node.arguments.length === 1 && node.arguments[0]!.type !== 'SpreadElement')
  )
}

/** The function that an expression surely is, if it is one. `holder` is the property whose value it is. */
export function calleeOf(expression: Node, reader: Reader, holder?: ObjectProperty): Callee | undefined {
  const node = unwrap(expression)
  if (isFunction(node)) {
    if (!holder?.method) return { kind: 'written', node }
    if (reader.source.functions.get(node)!.usesSuper) throw new Doubt(holder, 'a method uses `super`')
    return { kind: 'written', node, method: holder }
  }
  if (reader.imports.find(node)?.name === 'exhaustive') return { kind: 'named', node, isExhaustive: true }

  const held = reader.initialiserOf(node) ?? reader.declarationOf(node)
  const definition = held && unwrap(held)
  if (definition && isFunction(definition)) return { kind: 'named', node, definition }
  return definition && makesFunction(definition, reader) ? { kind: 'named', node } : undefined
}
