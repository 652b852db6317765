import { STRATEGIES } from '../../contenders/index.ts'
import { access, lines, quote, type Argument, type FamilyModel } from '../../contenders/style.ts'
import { describeInput, type TaggedInput } from '../../input/index.ts'
import type { Workspace } from '../../runner/workspace.ts'
import { hold, sumPasses } from '../sums.ts'
import { operationNames, preamble } from '../workload.ts'
import { smallInputNote, userCells, type UserPlan, type UserSource } from './cells.ts'

type Tagged = Record<string, unknown>

/** A field that all objects of a kind have, with one type, for its stand-in handler to read. */
interface Probe {
  field: string
  type: 'string' | 'number' | 'boolean'
}

function findProbe(objects: readonly Tagged[], tag: string): Probe | undefined {
  for (const [field, value] of Object.entries(objects[0] ?? {})) {
    const type = typeof value
    if (field === tag || (type !== 'string' && type !== 'number' && type !== 'boolean')) continue
    // JSON has no infinity, so such a number would reach a worker as null.
    const fits = (each: unknown) => typeof each === type && (type !== 'number' || Number.isFinite(each))
    if (objects.every((object) => Object.hasOwn(object, field) && fits(object[field]))) return { field, type }
  }
  return undefined
}

function readingSource(data: string, probe: Probe | undefined): string {
  if (!probe) return '0'
  const value = access(data, probe.field)
  return probe.type === 'string' ? `${value}.length` : `Number(${value}${probe.type === 'number' ? ' > 0' : ''})`
}

function reading(object: Tagged, probe: Probe | undefined): number {
  const value = probe && object[probe.field]
  return typeof value === 'string' ? value.length : Number(Number(value) > 0)
}

/** Measures a user's objects, in their own order and shapes, with a stand-in handler for each kind. */
export function planFile(input: TaggedInput, workspace: Workspace): UserPlan {
  const byTag = new Map<unknown, Tagged[]>(input.kinds.map(({ tag }) => [tag, []]))
  for (const object of input.objects) byTag.get(object[input.tag])!.push(object)
  const groups = [...byTag.values()].map((objects) => ({ objects, probe: findProbe(objects, input.tag) }))

  // A user's tag may be any text, so kinds get names of their own.
  const kinds = input.kinds.map(({ tag }, index) => ({ name: `kind${index}`, tag, fields: [] }))
  const family: FamilyModel = { name: 'Item', tag: input.tag, kinds }
  const operations = operationNames.map((name, operation) => ({
    name,
    family,
    body: ({ data, index }: Argument) => `${readingSource(data, groups[index]!.probe)} + ${index + operation + 1}`,
  }))
  const total = groups.reduce(
    (sum, { objects, probe }, index) =>
      objects.reduce((inner, object) => inner + reading(object, probe) + index + 1, sum),
    0,
  )

  const file = workspace.write('objects.json', JSON.stringify(input.objects))
  const source: UserSource = {
    declare: (entrant, way) => `${preamble(entrant, { families: [family], operations })}
import { readFileSync } from 'node:fs'
const objects = JSON.parse(readFileSync(${quote(file)}, 'utf8'))
const convert = (object) => ${entrant.style.from(family, 'object')}
const gather = (values) => ${hold(way, family, 'values')}
${sumPasses(entrant, way)}
const run = op0Pass
const checksum = (total) => total`,
    others: `others: [\n${lines(operationNames, (name) => `  () => ${name}Pass(all),`)}\n]`,
    expected: () => total,
  }
  const sampled = input.objects.length
  return {
    cells: userCells(source, kinds.length, sampled, [...STRATEGIES, 'switch', 'switch/again']),
    userData: {
      source: 'file',
      name: input.source,
      tag: input.tag,
      total: input.total,
      sampled,
      untagged: input.untagged,
      kinds: input.kinds.map(({ name, count }) => ({ name, count })),
    },
    notes: [
      'Each stand-in handler reads one field that all objects of its kind have.',
      ...describeInput(input).slice(2),
      ...smallInputNote(sampled),
    ],
  }
}
