import { parseSync, type Comment, type ParserOptions, type Program } from 'oxc-parser'
import { analyse, type Analysis } from './analyse.ts'

/** A module, parsed and analysed. */
export interface Source extends Analysis {
  text: string
  program: Program
  comments: Comment[]
}

/** A bundler's id without its query. A Windows path may begin with `\\?\`, which is none. */
export const pathOf = (id: string): string => id.replace(/(?<!^[\\/]{2})\?.*$/s, '')

/** The languages to try. A component's script may be in any, and JavaScript files often hold JSX. */
function languagesOf(id: string): ParserOptions['lang'][] {
  const path = pathOf(id)
  if (/\.[cm]?ts$/.test(path)) return ['ts']
  if (path.endsWith('.tsx')) return ['tsx']
  if (/\.[cm]?jsx?$/.test(path)) return ['jsx']
  return ['jsx', 'ts', 'tsx']
}

/** Gives `undefined` for a syntax error, which is the bundler's to report. */
export function parse(text: string, id: string): Source | undefined {
  for (const lang of languagesOf(id)) {
    const parsed = parseSync(pathOf(id), text, { lang, sourceType: 'module', showSemanticErrors: true })
    if (parsed.errors.length) continue
    const { program, comments } = parsed
    return { text, program, comments, ...analyse(program) }
  }
  return undefined
}
