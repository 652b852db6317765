import { access, quote, type Argument, type FamilyModel } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { describeInput, type TaggedInput } from '../../input/index.ts'
import { operationNames, programsIn } from '../workload.ts'
import { smallInputNote, userCells, type UserPlan } from './cells.ts'
import type * as programs from './user.program.ts'

const entry = programsIn<typeof programs>('user/user')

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
export function planFile(input: TaggedInput): UserPlan {
  const byTag = new Map<unknown, Tagged[]>(input.kinds.map(({ tag }) => [tag, []]))
  for (const object of input.objects) byTag.get(object[input.tag])!.push(object)
  const groups = [...byTag.values()].map((objects) => ({ objects, probe: findProbe(objects, input.tag) }))

  // A user's tag may be any text, so kinds get names of their own.
  const kinds = input.kinds.map(({ tag }, index) => ({ name: `kind${index}`, tag, fields: [] }))
  const family: FamilyModel = { name: 'Item', tag: input.tag, kinds }
  const operations = operationNames().map((name, operation) => ({
    name,
    family,
    body: ({ data, index }: Argument) => `${readingSource(data, groups[index]!.probe)} + ${index + operation + 1}`,
  }))
  const total = groups.reduce(
    (sum, { objects, probe }, index) =>
      objects.reduce((inner, object) => inner + reading(object, probe) + index + 1, sum),
    0,
  )

  const sampled = input.objects.length
  const cells = userCells({
    kinds: kinds.length,
    members: sampled,
    allows: () => true,
    entry(entrant, way, stage) {
      const { label, declarations, expression } = subjectOf(entrant, { family, operations, way })
      const code = { label, declarations, expression: `{ stage: ${quote(stage)}, define: ${expression} }` }
      return entry('onFile', input.objects, code)
    },
    expected: () => total,
  })
  return {
    cells,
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
