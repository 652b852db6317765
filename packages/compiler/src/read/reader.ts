import type { Node } from 'oxc-parser'
import type { Imports } from '../source/imports.ts'
import type { Source } from '../source/parse.ts'
import { isInitialised, type Binding } from '../source/scope.ts'

/** Why a use is left as it was. It is thrown to stop reading that use. */
export class Doubt {
  readonly node: Node
  readonly reason: string

  constructor(node: Node, reason: string) {
    this.node = node
    this.reason = reason
  }
}

/** What is at hand while one use is read. */
export class Reader {
  readonly source: Source
  readonly imports: Imports
  readonly earlyReads = new Map<Binding, Node>()

  constructor(source: Source, imports: Imports) {
    this.source = source
    this.imports = imports
  }

  /** The declaration of a name that never changes. `read` is the expression that reads it, if that is longer. */
  declarationOf(name: Node, read = name): Node | undefined {
    const reference = this.source.references.get(name)
    const binding = reference?.binding
    if (!binding || binding.changes) return undefined
    if (!isInitialised(reference) && !this.earlyReads.has(binding)) this.earlyReads.set(binding, read)
    return binding.declaration
  }

  /** What a name that never changes was initialised with. */
  initialiserOf(name: Node): Node | undefined {
    const declaration = this.declarationOf(name)
    const isPlain = declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier'
    return (isPlain && declaration.init) || undefined
  }

  /** A node's text for a reason, cut short. */
  quote({ start, end }: Node): string {
    const text = this.source.text.slice(start, end).replaceAll(/\s+/g, ' ')
    return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``
  }
}
