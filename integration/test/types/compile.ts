import { readFileSync } from 'node:fs'
import ts from 'typescript'

/** The package that portable fixtures import. Each run resolves it to the strategy under test. */
const PLACEHOLDER = '@polykind/union-dispatch'

const defaults: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  noErrorTruncation: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
}

export interface Problem {
  line: number
  text: string
}

/** Compiles files, real or given as text, and returns a function from a file to its diagnostics. */
export function compile(
  files: Record<string, string | undefined>,
  strategy = 'union-dispatch',
  more: ts.CompilerOptions = {},
) {
  const options = { ...defaults, ...more }
  const host = ts.createCompilerHost(options)
  const read = host.readFile
  host.readFile = (path) =>
    path in files ? (files[path] ?? read(path))?.replaceAll(PLACEHOLDER, `@polykind/${strategy}`) : read(path)
  const program = ts.createProgram(Object.keys(files), options, host)
  return (path: string): Problem[] => {
    const file = program.getSourceFile(path)!
    const emitted = options.declaration ? program.getDeclarationDiagnostics(file) : []
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file), ...emitted].map(
      (found) => ({
        line: file.getLineAndCharacterOfPosition(found.start!).line + 1,
        text: ts.flattenDiagnosticMessageText(found.messageText, '\n'),
      }),
    )
  }
}

/** What a fixture expects: a comment `// error: one && other` says that the next line's error has both texts. */
export function expectedProblems(path: string): { line: number; texts: string[] }[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const texts = /^\s*\/\/ error: (.*)/.exec(line)?.[1]!.split(' && ')
      return texts ? [{ line: index + 2, texts }] : []
    })
}
