import { SourceMap } from 'magic-string'
import { readUses } from './read/uses.ts'
import { mentionsPolykind } from './source/imports.ts'
import { Lines } from './source/lines.ts'
import { parse, pathOf } from './source/parse.ts'
import { print } from './write/print.ts'
import { writeFile } from './write/file.ts'

/** A use that was left as it was. It still works, through the package's run time. */
export interface Skipped {
  /** The line, from 1. */
  line: number
  /** The column, from 1. */
  column: number
  /** Why, in a few words. */
  reason: string
}

/** What {@link compile} returns. */
export interface Compiled {
  /** The new text, in the language of the old: types and JSX stay. */
  code: string
  /** A source map, or `null` if nothing changed. */
  map: SourceMap | null
  /** The uses that were left as they were, in order. */
  skipped: Skipped[]
}

/**
 * Compiles one module, whose language is told from `filename`. One that does not import Polykind, or that has a syntax
 * error, comes back as it is.
 */
export function compile(code: string, filename: string): Compiled {
  if (typeof code !== 'string' || typeof filename !== 'string') {
    throw new TypeError('compile takes the text of a module and the name of its file, both as strings.')
  }
  try {
    return compileModule(code, filename)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return { code, map: null, skipped: [{ line: 1, column: 1, reason: 'the file is nested too deeply' }] }
  }
}

function compileModule(code: string, filename: string): Compiled {
  const source = mentionsPolykind(code) ? parse(code, filename) : undefined
  if (!source) return { code, map: null, skipped: [] }

  const lines = new Lines(code)
  const { uses, doubts } = readUses(source)
  const skipped = doubts.map(({ node, reason }) => {
    const line = lines.lineAt(node.start)
    return { line: line + 1, column: node.start - lines.startOf(line) + 1, reason }
  })
  if (!uses.size) return { code, map: null, skipped }

  const { text, mappings } = print(writeFile(source, uses), source, lines)
  const sources = [pathOf(filename).replaceAll('\\', '/')]
  return { code: text, map: new SourceMap({ sources, sourcesContent: [code], names: [], mappings }), skipped }
}
