// What compiled against either release compiles against today's declarations, and finds every name that it imports.
import { writeFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { readText, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'
import { releasedEntries } from './released-names.ts'
import { modulesIn, releases } from './releases.ts'

const unpacked = inject('unpacked')
const entriesOf = (commit) => releasedEntries(join(unpacked, commit))
const filesIn = (...folder) => modulesIn(join(unpacked, ...folder)).map((file) => join(unpacked, ...folder, file))

/** A release marks a line that must not compile. Its error may be reworded, or move within the statement. */
const MARK = /^\s*\/\/ (error:|@ts-expect-error).*\n\s*/gm
const UNUSED_DIRECTIVE = 2578

function statementAt(node, position) {
  const child = node.forEachChild((each) => (each.getStart() <= position && position < each.end ? each : undefined))
  return child && (statementAt(child, position) ?? (ts.isStatement(child) ? child : undefined))
}

/** The errors in the code of these files that was valid. */
function problemsIn(program, paths) {
  return paths.flatMap((path) => {
    const file = program.getSourceFile(path)
    const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    if (basename(dirname(path)) === 'emitted') found.push(...program.getDeclarationDiagnostics(file))
    const invalid = [...file.text.matchAll(MARK)].map((mark) => statementAt(file, mark.index + mark[0].length))
    return found
      .filter(({ code }) => code !== UNUSED_DIRECTIVE)
      .filter(({ start }) => !invalid.some((statement) => statement.getStart() <= start && start < statement.end))
      .map(({ start, messageText }) => {
        const line = file.getLineAndCharacterOfPosition(start).line + 1
        return `${relative(unpacked, path)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
  })
}

function write(name, text) {
  writeFileSync(join(unpacked, name), text)
  return join(unpacked, name)
}

function writeImporters(commit) {
  const imports = entriesOf(commit).flatMap(({ specifier, names }, entry) =>
    names.map((name) => `import type { ${name} as ${name}${entry} } from '${specifier}'`),
  )
  return ['mts', 'cts'].map((extension) => write(`names-${commit}.${extension}`, imports.join('\n')))
}

describe("today's declarations", () => {
  const importers = Object.fromEntries(releases.map(({ commit }) => [commit, writeImporters(commit)]))
  const kitUsers = (commit) => filesIn(commit, 'packages/conformance/example')
  const broken = write(
    'broken.ts',
    "import type { Absent } from '@polykind/contract'\n// error: marked\nexport const a: 1 = 2\nexport const b: 1 = 2",
  )
  let program

  beforeAll(() => {
    const { compilerOptions } = JSON.parse(readText('tsconfig.base.json', join(unpacked, releases.at(-1).commit)))
    // One type test has a parameter property.
    const settings = {
      ...compilerOptions,
      erasableSyntaxOnly: false,
      declaration: true,
      types: ['node'],
      typeRoots: ['node_modules/@types'],
    }
    const { options } = ts.convertCompilerOptionsFromJson(settings, unpacked)
    const files = releases.flatMap(({ commit }) => [
      ...filesIn(commit, 'on'),
      ...kitUsers(commit),
      ...importers[commit],
    ])
    program = ts.createProgram([...files, broken], options)
  })

  it('refuse a name that is absent, and an error that is not marked', () => {
    expect(problemsIn(program, [broken]).map((problem) => problem.split(': ')[0])).toEqual([
      'broken.ts:1',
      'broken.ts:4',
    ])
  })

  describe.each(releases.map((each) => [each.commit, each]))('%s', (commit, { entries }) => {
    it('export every released name, to import and to require', () => {
      expect(entriesOf(commit)).toHaveLength(entries)
      expect(problemsIn(program, importers[commit])).toEqual([])
    })

    it('accept strategies written on the released kit', () => expect(problemsIn(program, kitUsers(commit))).toEqual([]))

    it.each(strategies)('accept the examples and type tests on %s', (name) => {
      expect(problemsIn(program, filesIn(commit, 'on', name))).toEqual([])
    })
  })
})

it.each(['node', 'browser'])(
  "today's builds export every released value, under the condition %s",
  async (condition) => {
    const entries = releases.flatMap(({ commit }) => entriesOf(commit))
    const source = `
    import { createRequire } from 'node:module'
    const require = createRequire(import.meta.url)
    for (const { specifier, values } of ${JSON.stringify(entries)})
      for (const [way, module] of [['import', await import(specifier)], ['require', require(specifier)]])
        for (const name of values) if (module[name] === undefined) console.log(way, specifier, 'lacks', name)`
    expect(entries.filter(({ values }) => values.length === 0)).toEqual([])
    const script = write(`values-${condition}.js`, source)
    expect(await run(unpacked, process.execPath, `--conditions=${condition}`, script)).toBe('')
  },
)
