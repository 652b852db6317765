import type { Node, ObjectProperty } from 'oxc-parser'
import { unwrap } from '../source/syntax.ts'
import { readHandler } from './branches.ts'
import { findAmbiguity } from './cases.ts'
import { inKeyOrder, readConstant, readKey, readProperty } from './constants.ts'
import type { Entry, Level, Table } from './model.ts'
import { Doubt, type Reader } from './reader.ts'

/** What begins a key that `anyOf` makes, and parts its names. */
const ANY_OF_MARK = '\u001f'

/** The names that a key stands for. `_` stands for none. */
function readNames(property: ObjectProperty, reader: Reader): string[] {
  const key = unwrap(property.key)
  if (key.type !== 'CallExpression' || reader.imports.find(key.callee)?.name !== 'anyOf') {
    const name = readKey(property, reader)
    return name === '_' ? [] : [name]
  }
  const listed = key.arguments.map((name) => readConstant(name, reader))
  if (!listed.length || listed.some((name) => name === '_' || typeof name === 'bigint')) {
    throw new Doubt(key, '`anyOf` refuses these names')
  }
  return listed.map(String)
}

function readLevel(expression: Node, depth: number, reader: Reader): Level {
  const node = unwrap(expression)
  if (node.type !== 'ObjectExpression') throw new Doubt(node, `the table ${reader.quote(node)} is not written out`)
  const level: Level = { kind: 'level', named: [], rest: undefined }
  const seen = new Set<string>()
  for (const property of node.properties.map(readProperty)) {
    const names = readNames(property, reader)
    for (const name of names.length ? names : ['_']) {
      if (seen.has(name)) throw new Doubt(property, `the table names \`${name}\` twice`)
      if (name === 'NaN' || name.includes(ANY_OF_MARK)) throw new Doubt(property, 'a `switch` cannot test for this key')
      seen.add(name)
    }
    const { value } = property
    const leadsTo = depth > 1 ? readLevel(value, depth - 1, reader) : readHandler(value, reader, property)
    const entry: Entry = { node: property, names, leadsTo }
    if (names.length) level.named.push(entry)
    else level.rest = entry
  }
  return level
}

function writtenNames({ named }: Level): string[] {
  const keyOf = ({ node, names }: Entry) =>
    unwrap((node as ObjectProperty).key).type === 'CallExpression' ? ANY_OF_MARK + names[0] : names[0]!
  return inKeyOrder(new Map(named.map((entry) => [keyOf(entry), entry.names]))).flatMap(([, names]) => names)
}

/** A table for `depth` values. */
export function readTable(node: Node, field: string, depth: number, reader: Reader): Table {
  const top = readLevel(node, depth, reader)
  if (!top.named.length && !top.rest) throw new Doubt(node, 'the table is empty')
  const ambiguous = findAmbiguity(top)
  if (ambiguous) throw new Doubt(node, `the table is ambiguous for (${ambiguous.join(', ')})`)
  return { kind: 'table', field, top, written: writtenNames(top) }
}
