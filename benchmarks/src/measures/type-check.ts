import { join } from 'node:path'
import { styleOf, type Entrant } from '../contenders/index.ts'
import { eachKind, lines, quote, type Argument, type FamilyModel } from '../contenders/style.ts'
import { packageDirectory, versionAt } from '../locations.ts'
import type { Results, TypeCheck } from '../results/index.ts'
import type { Step } from '../runner/progress.ts'
import type { Workspace } from '../runner/workspace.ts'
import { syntheticFamily, x, y } from '../workloads/synthetic/model.ts'

const KINDS = 30
const LONGEST_CHECK_SECONDS = 60

/** The table that the timed programs hold, with the types that a TypeScript user would write. */
export function typedTable(entrant: Entrant, family: FamilyModel): string {
  const style = styleOf(entrant)
  const operation = { name: 'combine', family, second: family, body: (a: Argument, b: Argument) => `${x(a)} + ${y(b)}` }
  const table = style.declare({ families: [], operations: [operation] })
  const fields = ({ kind }: Argument) => kind.fields.map((field) => `${field}: number`).join('; ')
  if (entrant.strategy) {
    return `import { family, kind, operation } from 'library'
const ${family.name} = family(${quote(family.name)}, {
${eachKind(family, '', (each) => `  ${each.kind.name}: kind<{ ${fields(each)} }>(),`)}
})
${table}
const result: number = combine(${lines([0, 1], (index) => `${style.make(family, family.kinds[index]!, ['1', '2'])},`)})
`
  }
  return `${entrant.module ? style.imports.replace(quote(entrant.module), "'library'") : 'export {}'}
type ${family.name} =
${eachKind(family, '', (each) => `  | { ${family.tag}: ${quote(each.kind.tag)}; ${fields(each)} }`)}
${table.replace('(a, b)', `(a: ${family.name}, b: ${family.name})`)}
const result: number = combine(${lines([0, 1], (index) => `${style.make(family, family.kinds[index]!, ['1', '2'])},`)})
`
}

function writeProject(entrant: Entrant, workspace: Workspace): string {
  const declarations = entrant.strategy ? 'dist/index.d.mts' : 'dist/index.d.ts'
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    paths: entrant.package ? { library: [join(packageDirectory(entrant.package), declarations)] } : {},
  }
  const table = workspace.write(`types-${entrant.id}.mts`, typedTable(entrant, syntheticFamily(KINDS)))
  return workspace.write(`tsconfig.${entrant.id}.json`, JSON.stringify({ compilerOptions, files: [table] }))
}

export function typeCheckSteps(
  entrants: readonly Entrant[],
  rounds: number,
  workspace: Workspace,
  results: Results,
): Step[] {
  if (entrants.length === 0) return []
  const typescript = packageDirectory('typescript')
  const round = entrants.map((entrant): Step => {
    const project = writeProject(entrant, workspace)
    const entry: TypeCheck = {
      contender: entrant.id,
      kinds: KINDS,
      samples: [],
      compiler: `TypeScript ${versionAt(typescript)}`,
    }
    results.typeChecks.push(entry)
    return {
      label: `type checking with ${entrant.id}`,
      cost: entrant.role === 'peer' ? 8 : 1.5,
      async run() {
        if (entry.failure !== undefined) return
        const args = [join(typescript, 'bin/tsc'), '--project', project, '--extendedDiagnostics', '--pretty', 'false']
        const { fault, output } = await workspace.spawn(process.execPath, args, LONGEST_CHECK_SECONDS)
        const seconds = /^Check time:\s+([\d.]+)s/m.exec(output)?.[1]
        if (fault !== undefined || seconds === undefined) {
          entry.failure =
            /error TS\d+: .{1,160}|RangeError: .*/.exec(output)?.[0] ?? fault ?? 'the compiler gave no time'
          return
        }
        entry.samples.push(Math.round(Number(seconds) * 1000))
        entry.instantiations = Number(/^Instantiations:\s+(\d+)/m.exec(output)?.[1] ?? 0)
      },
    }
  })
  return Array.from({ length: rounds }, () => round).flat()
}
