import { basename } from 'node:path'
import { libraryOf, type Code } from '../../contenders/code.ts'
import type { Entrant } from '../../contenders/entrant.ts'
import { lines, quote } from '../../contenders/style.ts'
import { InputError } from '../../input/index.ts'
import type { Workspace } from '../../runner/workspace.ts'
import { programsIn } from '../workload.ts'
import { smallInputNote, userCells, type UserPlan } from './cells.ts'
import type { Inspection } from './inspect.ts'
import type * as programs from './user.program.ts'

const entry = programsIn<typeof programs>('user/user')

function loopsSource({ numeric, further }: Pick<Inspection, 'numeric' | 'further'>): string {
  const names = Array.from({ length: further }, (_, index) => `further${index}`).join(', ')
  const loop = (isNumeric: boolean, index: number) => {
    const call = `op${index}(members[i], ${names})`
    return `  (members) => {
    let result = ${isNumeric ? '0' : '[]'}
    for (let i = 0; i < members.length; i++) ${isNumeric ? `result += ${call}` : `result.push(${call})`}
    return result
  },`
  }
  return `([${numeric.map((_, index) => `op${index}`).join(', ')}], [${names}]) => [\n${lines(numeric, loop)}\n]`
}

function moduleCode(module: string, entrant: Entrant, loops = 'undefined'): Code<programs.ModuleCode> {
  const library = libraryOf(entrant)
  return {
    label: entrant.label,
    declarations: `${library.declarations}\nimport * as workload from ${quote(module)}`,
    expression: `{ module: workload, library: ${library.expression}, loops: ${loops} }`,
  }
}

/** Measures a user's own operations on their own data. `module` is its URL, and `given` what the user typed. */
export async function planModule(
  { module, given }: { module: string; given: string },
  strategy: Entrant,
  engine: string,
  workspace: Workspace,
): Promise<UserPlan> {
  const probe = entry('inspectModule', null, moduleCode(module, strategy))
  const reply = await workspace.work<Inspection>(engine, workspace.prepare('inspect', probe.source))
  if (reply.error !== undefined) throw new InputError(`cannot use the workload ${given}: ${reply.error}`)

  const found = reply.value
  const total = found.kinds.reduce((sum, { count }) => sum + count, 0)
  return {
    cells: userCells({
      kinds: found.kinds.length,
      members: total,
      // A user's schemas or handlers may.
      generatesCode: true,
      allows: (id) => found.handWritten && id.startsWith('switch'),
      entry: (entrant, way, stage) =>
        entry('onModule', { stage, way, numeric: found.numeric }, moduleCode(module, entrant, loopsSource(found))),
    }),
    userData: {
      source: 'workload',
      name: basename(given),
      tag: found.tag,
      total,
      sampled: total,
      untagged: 0,
      kinds: found.kinds,
    },
    notes: [
      ...(found.numeric.length > 1
        ? [`A pass runs all ${found.numeric.length} operations, and its time is their total.`]
        : []),
      ...smallInputNote(total),
    ],
  }
}
