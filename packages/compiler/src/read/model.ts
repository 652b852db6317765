// What a use says, once it has been read. Nothing here is in doubt, so writing it cannot fail.
import type { CallExpression, ImportDeclaration, Node, ObjectProperty } from 'oxc-parser'
import type { FunctionNode } from '../source/syntax.ts'

export type Constant = string | number | bigint | boolean | null | undefined

/** A handler or a predicate: a function written in place, or a name that surely holds one. */
export type Callee =
  | { kind: 'written'; node: FunctionNode; method?: ObjectProperty }
  | { kind: 'named'; node: Node; definition?: FunctionNode; isExhaustive?: boolean }

export type Pattern =
  | Callee
  | { kind: 'constant'; value: Constant }
  | { kind: 'absent' }
  | { kind: 'object' | 'array'; fields: [key: string, pattern: Pattern][] }

/** The arguments of a `when`, or those of a `match` after its value. */
export interface Branches {
  kind: 'branches'
  branches: { node: Node; test: Pattern; handler: Handler }[]
  fallback: { node: Node; handler: Handler }
}

export type Handler = Callee | Branches

/** One level of a table. `rest` is its `_`. */
export interface Level {
  kind: 'level'
  named: Entry[]
  rest: Entry | undefined
}

export interface Entry {
  node: Node
  /** The tags, as strings. `_` has none. */
  names: string[]
  leadsTo: Level | Handler
}

export interface Table {
  kind: 'table'
  field: string
  top: Level
  /** The names at the top, in the order in which an error looks for a near miss. */
  written: string[]
}

/** What a use does with its values. */
export type Choice = Table | Branches | { kind: 'test'; pattern: Pattern }

export interface Use {
  call: CallExpression
  from: ImportDeclaration
  choice: Choice
  /** None for `when(...)` and `matches(pattern)`, which make a function. */
  values: Node[]
  /** Names in it that may be read before their line, and must then still throw. */
  earlyReads: Node[]
}
