// The imports of a compiled file: what its code needs from the package, and no longer what it does not.
import type { ImportDeclaration, Span } from 'oxc-parser'
import { importsOf, spelling } from '../source/imports.ts'
import type { Source } from '../source/parse.ts'
import { join, js, lines, slice, standingFor, type Code } from './code.ts'
import type { Names } from './names.ts'

const EXPORTS = { checkTag: 'compiledCheckTag', noCase: 'compiledNoCase', dataKey: 'compiledDataKey' }
const COMPILED_AWAY = new Set(['match', 'when', 'matches', 'anyOf', 'absent'])

type Helper = keyof typeof EXPORTS

export class Helpers {
  readonly #source: Source
  readonly #names = new Map<string, string>()
  readonly #imported = new Map<Helper, ImportDeclaration>()

  constructor(source: Source, names: Names) {
    this.#source = source
    for (const helper of Object.keys(EXPORTS)) this.#names.set(helper, names.fresh(helper))
  }

  /** The local name of a helper. The first use to need it says which import brings it in. */
  name(helper: Helper, from: ImportDeclaration): string {
    if (!this.#imported.has(helper)) this.#imported.set(helper, from)
    return this.#names.get(helper)!
  }

  /** New text for the imports. `isKept` tells whether the source text at an offset is still in the output. */
  rewriteImports(isKept: (offset: number) => boolean): [Span, Code][] {
    const stillUsed = new Set<Span | undefined>()
    for (const { node, binding } of this.#source.references.values()) {
      if (binding?.declaration.type === 'ImportSpecifier' && isKept(node.start)) stillUsed.add(binding.declaration)
    }
    return importsOf(this.#source.program).flatMap((node): [Span, Code][] => {
      const added = [...this.#imported]
        .filter(([, from]) => from === node)
        .map(([helper]) => `${EXPORTS[helper]} as ${this.#names.get(helper)}`)
      const importing = (names: Code[]) =>
        js`import { ${join(names, ', ')} } from ${slice({ start: node.source.start, end: node.source.end })};`

      const named = node.specifiers.filter((specifier) => specifier.type === 'ImportSpecifier')
      if (named.length < node.specifiers.length)
        return added.length ? [[node, lines([slice(node), importing(added)])]] : []
      const kept = named.filter((each) => stillUsed.has(each) || !COMPILED_AWAY.has(spelling(each.imported)))
      if (kept.length === named.length && !added.length) return []
      const names = [...kept.map(slice), ...added]
      return [[node, standingFor(node, names.length ? importing(names) : ';')]]
    })
  }
}
