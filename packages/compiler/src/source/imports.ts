// Telling Polykind's exports from anything else of the same name.
import type { ImportDeclaration, ModuleExportName, Node, Program } from 'oxc-parser'
import type { Source } from './parse.ts'
import { memberName, unwrap } from './syntax.ts'

const PACKAGE = '@?polykind/(?:union-dispatch|vtable-classes|type-erasure|visitor)'
const quotedPackage = new RegExp(`['"]${PACKAGE}['"]`)
const wholePackage = new RegExp(`^${PACKAGE}$`)

/** A test that is quick enough to make on every file. */
export const mentionsPolykind = (text: string): boolean => quotedPackage.test(text)

/** Whether this is a string that names one of the four packages. */
export const isPackage = (node: Node | null | undefined): boolean =>
  node?.type === 'Literal' && typeof node.value === 'string' && wholePackage.test(node.value)

export const spelling = (name: ModuleExportName): string => (name.type === 'Literal' ? name.value : name.name)

export const importsOf = (program: Program): ImportDeclaration[] =>
  program.body.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' && node.importKind !== 'type' && isPackage(node.source),
  )

/** One of Polykind's exports. A namespace is named `*`. */
export interface Imported {
  name: string
  from: ImportDeclaration
}

/** What a file imports from Polykind. */
export class Imports {
  readonly #bySpecifier = new Map<Node | undefined, Imported>()
  readonly #source: Source

  constructor(source: Source) {
    this.#source = source
    for (const from of importsOf(source.program)) {
      for (const specifier of from.specifiers) {
        if (specifier.type === 'ImportNamespaceSpecifier') this.#bySpecifier.set(specifier, { name: '*', from })
        if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') continue
        this.#bySpecifier.set(specifier, { name: spelling(specifier.imported), from })
      }
    }
  }

  /** What an expression such as `choose` or `polykind.match` stands for. */
  find(expression: Node): Imported | undefined {
    const node = unwrap(expression)
    if (node.type !== 'MemberExpression') return this.#named(node)
    const namespace = this.#named(unwrap(node.object))
    const name = memberName(node)
    return namespace?.name === '*' && name ? { name, from: namespace.from } : undefined
  }

  #named(node: Node): Imported | undefined {
    return this.#bySpecifier.get(this.#source.references.get(node)?.binding?.declaration)
  }
}
