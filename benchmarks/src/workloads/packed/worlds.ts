// Each contender's way to hold many members and run over them, written out as its own expert would.
import type { Code } from '../../contenders/code.ts'
import { styleOf, type Entrant } from '../../contenders/entrant.ts'
import { access, eachKind, lines, literal, quote, type Argument, type FamilyModel } from '../../contenders/style.ts'
import { collectionOf, isPacked } from '../../contenders/subject.ts'
import { switchOnTag } from '../../contenders/switch.ts'
import type { World } from './packed.program.ts'

/** One pass. */
export interface Job {
  name: string
  /** Whether the results are added up. */
  sums: boolean
  /** The number that a kind's handler works with, which differs from kind to kind. */
  rate(kind: number): number
  /** An expression over a member's fields, in their order, however the contender keeps them. */
  body(fields: string[], rate: number | string): string
}

export interface WorldModel {
  family: FamilyModel
  /** The expression for each field, from `x` and `y`. */
  fields: string[]
  jobs: Job[]
  /** Whether a package's handlers hand their data to a helper that all kinds share. Rivals have the body in place. */
  throughHelper?: boolean
}

interface Spelling {
  imports?: string
  declarations: string
  /** The body of a function of `values`. */
  hold: string
  /** The body of a function of `held`. */
  pass(job: Job): string
}

const fieldsOf = ({ kind, data }: Argument) => kind.fields.map((field) => access(data, field))
const onObject = (job: Job, member: Argument) => job.body(fieldsOf(member), job.rate(member.index))
const statement = (job: Job, expression: string) => (job.sums ? `total += ${expression}` : expression)

function overArray(entrant: Entrant, { family, jobs }: WorldModel): Spelling {
  const operations = jobs.map((job) => ({ name: job.name, family, body: (a: Argument) => onObject(job, a) }))
  return {
    declarations: styleOf(entrant).declare({ families: [family], operations }),
    hold: 'return [...values]',
    pass: (job) =>
      `let total = 0\nfor (let i = 0; i < held.length; i++) ${statement(job, `${job.name}(held[i])`)}\nreturn total`,
  }
}

function overPacked(entrant: Entrant, { family, jobs, throughHelper }: WorldModel): Spelling {
  const style = styleOf(entrant)
  const shared = fieldsOf({ kind: family.kinds[0]!, index: 0, data: 'a' })
  const helper = (job: Job) => `const ${job.name}Helper = (a, rate) => (${job.body(shared, 'rate')})`
  const operations = jobs.map((job) => ({
    name: job.name,
    family,
    body: (a: Argument) => (throughHelper ? `${job.name}Helper(a, ${job.rate(a.index)})` : onObject(job, a)),
  }))
  return {
    imports: `${style.imports}\nimport { packed } from ${quote(entrant.module!)}`,
    declarations: `${throughHelper ? lines(jobs, helper) : ''}\n${style.declare({ families: [family], operations })}`,
    hold: `return ${collectionOf(entrant, family)}`,
    pass: (job) => `return held.${job.sums ? 'sum' : 'forEach'}(${job.name})`,
  }
}

/**
 * Sorts the values' numbers by kind. `hold` makes what a kind is kept in from `lists`, which has one for each field, and
 * `loop` runs a job over that, as `members`.
 */
function perKind(
  { family, jobs }: WorldModel,
  hold: (lists: string, member: Argument) => string,
  loop: (job: Job, member: Argument) => string,
  setUp = '',
): Spelling {
  const declare = (job: Job) => (member: Argument) =>
    `function ${job.name}Of${member.index}(members) {\n  let total = 0\n  ${loop(job, member)}\n  return total\n}`
  const call = (job: Job) => (member: Argument) => `total += ${job.name}Of${member.index}(held[${member.index}])`
  const store = (a: Argument) =>
    `${fieldsOf(a)
      .map((field, at) => `lists[${a.index}][${at}].push(${field})`)
      .join('; ')}; break`
  return {
    declarations: lines(jobs, (job) => eachKind(family, 'a', declare(job))),
    hold: `const lists = ${JSON.stringify(family.kinds.map(({ fields }) => fields.map(() => [])))}
for (const a of values) ${switchOnTag(family, 'a', store)}
${setUp}
return [${eachKind(family, 'a', (member) => `${hold(`lists[${member.index}]`, member)},`)}]`,
    pass: (job) => `let total = 0\n${eachKind(family, 'a', call(job))}\nreturn total`,
  }
}

const inColumns = (job: Job, { kind, index }: Argument, row: string) =>
  statement(
    job,
    job.body(
      kind.fields.map((field) => `${field}[${row}]`),
      job.rate(index),
    ),
  )

function typedArrays(model: WorldModel): Spelling {
  return perKind(
    model,
    (lists) => `${lists}.map((list) => new Float64Array(list))`,
    (job, member) => `const [${member.kind.fields}] = members
  for (let i = 0, size = members[0].length; i < size; i++) ${inColumns(job, member, 'i')}`,
  )
}

/** Members are copied kind by kind, as `packed` copies them. An indexed loop over a query's array beats its iterator. */
function miniplex({ module }: Entrant, model: WorldModel): Spelling {
  const hold = (lists: string, { kind }: Argument) => {
    const entity = literal(
      model.family,
      kind,
      kind.fields.map((_, at) => `${lists}[${at}][i]`),
    )
    return `join(${lists}[0].map((_, i) => (${entity})), ${quote(kind.fields.at(-1)!)})`
  }
  const loop = (job: Job, a: Argument) => `const { entities } = members
  for (let i = 0; i < entities.length; i++) { const a = entities[i]; ${statement(job, onObject(job, a))} }`
  const setUp = `const world = new World()
function join(entities, component) {
  for (const entity of entities) world.add(entity)
  return world.with(component).connect()
}`
  return { ...perKind(model, hold, loop, setUp), imports: `import { World } from ${quote(module!)}` }
}

/** Typed arrays that are indexed by entity, and a tag and a query for each kind. Entities are added kind by kind. */
function bitecs({ module }: Entrant, model: WorldModel): Spelling {
  const setUp = `const world = createWorld()
const size = lists.reduce((total, [first]) => total + first.length, 1)
const columns = [${model.fields.map(() => 'new Float64Array(size)')}]
function join(fields) {
  const tag = {}
  for (let i = 0; i < fields[0].length; i++) {
    const entity = addEntity(world)
    addComponent(world, entity, tag)
    for (let at = 0; at < fields.length; at++) columns[at][entity] = fields[at][i]
  }
  return { world, columns, terms: [tag] }
}`
  const loop = (job: Job, member: Argument) => `const [${member.kind.fields}] = members.columns
  const entities = query(members.world, members.terms, asBuffer)
  for (let i = 0; i < entities.length; i++) { const entity = entities[i]; ${inColumns(job, member, 'entity')} }`
  return {
    ...perKind(model, (lists) => `join(${lists})`, loop, setUp),
    imports: `import { addComponent, addEntity, asBuffer, createWorld, query } from ${quote(module!)}`,
  }
}

function spellingOf(entrant: Entrant, model: WorldModel): Spelling {
  if (entrant.id === 'miniplex') return miniplex(entrant, model)
  if (entrant.id === 'bitecs') return bitecs(entrant, model)
  if (entrant.id === 'typed-arrays') return typedArrays(model)
  return isPacked(entrant) ? overPacked(entrant, model) : overArray(entrant, model)
}

/** Writes a model out for an entrant. Its values are plain data, as those of union-dispatch are. */
export function worldOf(entrant: Entrant, model: WorldModel): Code<World> {
  const { family, fields, jobs } = model
  const { imports = '', declarations, hold, pass } = spellingOf(entrant, model)
  return {
    label: entrant.label,
    declarations: `${imports}\n${declarations}`,
    expression: `{
  makers: [\n${lines(family.kinds, (kind) => `(x, y) => (${literal(family, kind, fields)}),`)}\n],
  hold(values) {\n${hold}\n},
  passes: [\n${lines(jobs, (job) => `(held) => {\n${pass(job)}\n},`)}\n],
}`,
  }
}
