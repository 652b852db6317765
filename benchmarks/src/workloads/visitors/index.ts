import { styleOf, type Entrant } from '../../contenders/entrant.ts'
import { released } from '../../contenders/names.ts'
import { eachKind, lines, quote, type Argument } from '../../contenders/style.ts'
import { factor, syntheticFamily, x, y } from '../synthetic/model.ts'
import { cells, operationNames, programsIn, TARGET_KINDS } from '../workload.ts'
import type { Program, Setting, Suite, WorkloadDefinition } from '../workload.ts'
import * as programs from './accept.program.ts'

const entry = programsIn<typeof programs>('visitors/accept')

/** Five classes of visitor, each with a running total. `start` is how a package sets the visitor `each` on `root`. */
function visitingCode(entrant: Entrant, kinds: number, start: string) {
  const { module } = entrant
  const style = styleOf(entrant)
  const isBranch = (index: number) => index >= kinds >> 1
  const leaves = syntheticFamily(kinds)
  const family = {
    ...leaves,
    kinds: leaves.kinds.map((kind, i) => (isBranch(i) ? { ...kind, fields: [...kind.fields, 'left', 'right'] } : kind)),
  }
  const method = (operation: number) => (a: Argument) => `  ${module ? '' : 'visit'}${a.kind.name}(a) {
    this.total += ${x(a)} * ${factor(a.index, operation)} + ${y(a)}
    ${isBranch(a.index) ? 'a.left.accept(this); a.right.accept(this)' : ''}
  }`
  const visitorClass = (name: string, operation: number) =>
    `class ${name} {\n  total = 0\n${eachKind(family, 'a', method(operation))}\n}`
  const pass = (name: string) => `(roots) => {
    let total = 0
    for (const root of roots) {
      const each = new ${name}()
      ${module ? start : 'root.accept(each)'}
      total += each.total
    }
    return total
  },`
  const maker = ({ kind }: Argument) =>
    `(x, y, left, right) => ${style.make(family, kind, ['x', 'y', 'left', 'right'].slice(0, kind.fields.length))},`
  return {
    label: entrant.label,
    declarations: `${style.imports}
${module ? `import { visitor } from ${quote(module)}` : ''}
${style.declare({ families: [family], operations: [] })}
${lines(operationNames(), visitorClass)}`,
    expression: `{\n  makers: [\n${eachKind(family, 'a', maker)}\n],\n  passes: [${lines(operationNames(), pass)}],\n}`,
  }
}

function visiting(setting: Setting, entrant: Entrant, branches: number, start: string): Program {
  return {
    ...entry('visit', { setting, branches }, visitingCode(entrant, setting.kinds, start)),
    units: setting.members,
    timing: 'steady',
    expected() {
      const nodes = programs.drawNodes(setting, branches)
      return nodes.kind.reduce((total, kind, i) => total + nodes.x[i]! * factor(kind) + nodes.y[i]!, 0)
    },
  }
}

const acceptTree: WorkloadDefinition = {
  id: 'accept-tree',
  title: 'accept over a tree',
  description: "A visitor with state goes over a balanced tree, calling accept on each node's children.",
  group: 'synthetic',
  unit: 'node',
  baseline: 'accept',
  program: (setting, entrant) => visiting(setting, entrant, (setting.members - 1) >> 1, 'root.accept(each)'),
}

const freshVisitor: WorkloadDefinition = {
  ...acceptTree,
  id: 'fresh-visitor',
  title: 'A new visitor for each node',
  description: 'visitor(Family, new V()) and one call of it, against new V() and one hand-written accept.',
  unit: 'visitor',
  program: (setting, entrant) => visiting(setting, entrant, 0, 'visitor(Item, each)(root)'),
}

const CONTENDERS = ['visitor', 'accept', released('visitor')]

/** The visitor package's own idioms. */
export const visitors: Suite = {
  workloads: [acceptTree, freshVisitor],
  cells: {
    check: () => cells([acceptTree], CONTENDERS, { kinds: TARGET_KINDS }),
    full: () => cells([freshVisitor], CONTENDERS, { members: [1000] }),
  },
}
