import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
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

/** The same for real files, by another version's `tsc`, in one run. */
export function compileWith(tsc: string, paths: string[]) {
  const flags = '--strict --noEmit --allowImportingTsExtensions --noErrorTruncation --skipLibCheck --pretty false'
  const targets = '--target es2022 --module nodenext --lib es2023 --typeRoots none'
  // From the folder of `tsc`, where there is no tsconfig.json to clash with the flags.
  const cwd = resolve(tsc, '..')
  const args = [tsc, ...flags.split(' '), ...targets.split(' '), ...paths]
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 })
  if (stderr) throw new Error(stderr)
  const problems = [...stdout.matchAll(/^(\S.*?)\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm)]
  return (path: string): Problem[] =>
    problems.filter(([, file]) => resolve(cwd, file) === path).map(([, , line, text]) => ({ line: +line, text }))
}
