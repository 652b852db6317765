import { join, resolve } from 'node:path'
import ts from 'typescript'
import { docs, type Sources } from '../scripts/stage.ts'

const { config } = ts.readConfigFile(join(docs, 'tsconfig.json'), ts.sys.readFile)
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, docs).options,
  noErrorTruncation: true,
  allowJs: true,
  checkJs: true,
}

/** Declaration files are parsed once for all programs. */
const parsed = new Map<string, ts.SourceFile | undefined>()

const EXPECTED = /^\s*\/\/ @ts-expect-error:? ?(.*)/

/** What is wrong with a module, given that each `@ts-expect-error` quotes the error on the line after it. */
function compare(source: string, errors: { line: number; text: string }[]): string[] {
  const quotes = new Map<number, string>()
  source.split('\n').forEach((text, index) => {
    const quote = EXPECTED.exec(text)?.[1]
    if (quote !== undefined) quotes.set(index + 2, quote)
  })
  const problems = errors.filter(({ line }) => !quotes.has(line)).map(({ line, text }) => `line ${line}: ${text}`)
  for (const [line, quote] of quotes) {
    const found = errors.flatMap((error) => (error.line === line ? error.text : [])).join('\n')
    if (!quote || !found.includes(quote))
      problems.push(`line ${line}: expected "${quote}", found ${found || 'no error'}`)
  }
  return problems
}

/** Type-checks modules as if they were in the docs workspace. Returns a function from a path to its problems. */
export function compile(sources: Sources): (path: string) => string[] {
  // With the directives disarmed, the compiler reports the errors that they would hide.
  const texts = new Map([...sources].map(([path, text]) => [join(docs, path), text.replaceAll('@ts-expect-error', '')]))
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getCurrentDirectory = () => docs
  host.getSourceFile = (path, version) => {
    const text = texts.get(resolve(path))
    if (text !== undefined) return ts.createSourceFile(path, text, version)
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version))
    return parsed.get(path)
  }
  const program = ts.createProgram([...texts.keys()], options, host)

  return (path) => {
    const file = program.getSourceFile(join(docs, path))!
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
      line: file.getLineAndCharacterOfPosition(error.start!).line + 1,
      text: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
    }))
    return compare(sources.get(path)!, errors)
  }
}
