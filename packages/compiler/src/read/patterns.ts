import type { ArrayExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser'
import { unwrap } from '../source/syntax.ts'
import { calleeOf } from './callees.ts'
import { constantOf, inKeyOrder, readKey, readProperty } from './constants.ts'
import type { Pattern } from './model.ts'
import { Doubt, type Reader } from './reader.ts'

/** The items of an array that is written in place. */
export function readItems(array: ArrayExpression): Node[] {
  return array.elements.map((item) => {
    if (!item || item.type === 'SpreadElement') throw new Doubt(item ?? array, 'an array has a spread or a hole')
    return item
  })
}

function readFields(object: ObjectExpression, reader: Reader): [string, Pattern][] {
  const fields = new Map<string, Pattern>()
  for (const property of object.properties.map(readProperty)) {
    const key = readKey(property, reader)
    if (fields.has(key)) throw new Doubt(property, `a pattern has the key \`${key}\` twice`)
    fields.set(key, readPattern(property.value, reader, property))
  }
  return inKeyOrder(fields)
}

export function readPattern(expression: Node, reader: Reader, holder?: ObjectProperty): Pattern {
  const node = unwrap(expression)
  if (node.type === 'ObjectExpression') return { kind: 'object', fields: readFields(node, reader) }
  if (node.type === 'ArrayExpression') {
    return { kind: 'array', fields: readItems(node).map((item, at) => [String(at), readPattern(item, reader)]) }
  }
  if (reader.imports.find(node)?.name === 'absent') return { kind: 'absent' }
  const known = constantOf(node, reader)
  if (known) return { kind: 'constant', value: known.value }
  const predicate = calleeOf(node, reader, holder)
  if (predicate) return predicate
  throw new Doubt(
    node,
    `the pattern ${reader.quote(node)} is not written out, nor a function or a constant of this file`,
  )
}
