// Each contender's way to hold many members and run over them, written out as its own expert would.
import type { Code } from '../../contenders/code.ts'
import { styleOf, type Entrant } from '../../contenders/entrant.ts'
import { eachKind, lines, literal, quote, type Argument, type FamilyModel } from '../../contenders/style.ts'
import type { World } from './packed.program.ts'

/** One pass. Its body reads and writes a member's fields through `field`, however the contender keeps them. */
export interface Job {
  name: string
  /** Whether the results are added up. */
  sums: boolean
  body(field: (name: 'x' | 'y') => string, member: Argument): string
}

export interface WorldModel {
  family: FamilyModel
  /** The expression for each field, from `x` and `y`. */
  fields: string[]
  jobs: Job[]
  /** Functions that the bodies call. */
  helpers?: string
  /** Whether a packed collection is run over by its `columns`, not by its passes. */
  byColumns?: boolean
}

interface Spelling {
  imports?: string
  declarations: string
  /** The body of a function of `values`. */
  hold: string
  /** The body of a function of `held`. */
  pass(job: Job): string
}

const bodyOn = (job: Job, member: Argument) => job.body((name) => `${member.data}.${name}${member.index}`, member)
const statement = (job: Job, expression: string) => (job.sums ? `total += ${expression}` : expression)

/** Operations in a style, over an array or a collection. */
function styled(entrant: Entrant, { family, jobs }: WorldModel): Spelling {
  const style = styleOf(entrant)
  const operations = jobs.map((job) => ({ name: job.name, family, body: (member: Argument) => bodyOn(job, member) }))
  const holds = {
    array: 'Array.isArray(values) ? values : [...values]',
    collection: `collection(${family.name}, values).grouped()`,
    packed: `packed(${family.name}, values)`,
  }
  const holder = entrant.holds === 'collection' || entrant.holds === 'packed' ? entrant.holds : 'array'
  return {
    imports: `${style.imports}\n${holder === 'packed' ? `import { packed } from ${quote(entrant.module!)}` : ''}`,
    declarations: style.declare({ families: [family], operations }),
    hold: `return ${holds[holder]}`,
    pass: (job) =>
      holder === 'array'
        ? `let total = 0\nfor (let i = 0; i < held.length; i++) ${statement(job, `${job.name}(held[i])`)}\nreturn total`
        : `return held.${job.sums ? 'sum' : 'forEach'}(${job.name})`,
  }
}

/** A function for each job and kind, which gets what `argument` gives for the kind. */
function perKind(
  { family, jobs }: WorldModel,
  argument: (member: Argument) => string,
  loop: (job: Job, member: Argument) => string,
): Omit<Spelling, 'hold'> {
  const declare = (job: Job) => (member: Argument) =>
    `function ${job.name}Of${member.index}(members) {\n  let total = 0\n  ${loop(job, member)}\n  return total\n}`
  const call = (job: Job) => (member: Argument) => `total += ${job.name}Of${member.index}(${argument(member)})`
  return {
    declarations: lines(jobs, (job) => eachKind(family, 'a', declare(job))),
    pass: (job) => `let total = 0\n${eachKind(family, 'a', call(job))}\nreturn total`,
  }
}

function overColumns(job: Job, member: Argument): string {
  const body = job.body((name) => `${name}[i]`, member)
  return `const { size, fields: { x${member.index}: x, y${member.index}: y } } = members
  for (let i = 0; i < size; i++) ${statement(job, body)}`
}

const groupedByTag = (family: FamilyModel) => `const byTag = { ${family.kinds.map(({ tag }) => `${tag}: []`)} }
for (const value of values) byTag[value.${family.tag}].push(value)`

function typedArrays(model: WorldModel): Spelling {
  const columnsOf = ({ kind }: Argument) => {
    const columns = kind.fields.map((field) => `${field}: Float64Array.from(byTag.${kind.tag}, (a) => a.${field})`)
    return `{ size: byTag.${kind.tag}.length, fields: { ${columns.join(', ')} } },`
  }
  return {
    ...perKind(model, ({ index }) => `held[${index}]`, overColumns),
    hold: `${groupedByTag(model.family)}\nreturn [${eachKind(model.family, 'a', columnsOf)}]`,
  }
}

function packedColumns(entrant: Entrant, model: WorldModel): Spelling {
  const collection = styled(entrant, { ...model, jobs: [] })
  const loops = perKind(model, ({ kind }) => `held.columns(${quote(kind.name)})`, overColumns)
  return { ...collection, pass: loops.pass, declarations: `${collection.declarations}\n${loops.declarations}` }
}

/** A query for each kind, and an indexed loop over its array, which is faster than its iterator. */
function miniplex({ module }: Entrant, model: WorldModel): Spelling {
  const loop = (job: Job, member: Argument) =>
    `for (let i = 0; i < members.length; i++) { const a = members[i]; ${statement(job, bodyOn(job, member))} }`
  return {
    ...perKind(model, ({ index }) => `held[${index}].entities`, loop),
    imports: `import { World } from ${quote(module!)}`,
    hold: `const world = new World([...values])
return [${eachKind(model.family, 'a', ({ index }) => `world.with('x${index}', 'y${index}').connect(),`)}]`,
  }
}

/** A trait and a cached query for each kind, and `useStores`, which its manual gives as faster than `updateEach`. */
function koota({ module }: Entrant, model: WorldModel): Spelling {
  const { family } = model
  const loop = (job: Job, member: Argument) => `members.query(query${member.index}).useStores(([store], entities) => {
    const { x${member.index}: x, y${member.index}: y } = store
    let total = 0
    for (let i = 0; i < entities.length; i++) {
      const id = entities[i].id()
      ${statement(
        job,
        job.body((name) => `${name}[id]`, member),
      )}
    }
    found = total
  })
  total = found`
  const loops = perKind(model, () => 'held', loop)
  const declare = ({
    kind,
    index,
  }: Argument) => `const ${kind.name} = trait({ ${kind.fields.map((field) => `${field}: 0`)} })
const query${index} = createQuery(${kind.name})`
  return {
    imports: `import { createQuery, createWorld, trait } from ${quote(module!)}`,
    declarations: `let found = 0\n${eachKind(family, 'a', declare)}\n${loops.declarations}`,
    pass: loops.pass,
    hold: `const world = createWorld()
const traits = { ${family.kinds.map(({ tag, name }) => `${tag}: ${name}`)} }
for (const value of values) world.spawn(traits[value.${family.tag}](value))
return world`,
  }
}

function spellingOf(entrant: Entrant, model: WorldModel): Spelling {
  if (entrant.id === 'miniplex') return miniplex(entrant, model)
  if (entrant.id === 'koota') return koota(entrant, model)
  if (entrant.id === 'typed-arrays') return typedArrays(model)
  return model.byColumns && entrant.holds === 'packed' ? packedColumns(entrant, model) : styled(entrant, model)
}

/** Writes a model out for an entrant. */
export function worldOf(entrant: Entrant, model: WorldModel): Code<World> {
  const { family, fields, jobs } = model
  const { imports = '', declarations, hold, pass } = spellingOf(entrant, model)
  const value = (data: string) => entrant.style?.from(family, data) ?? data
  return {
    label: entrant.label,
    declarations: `${imports}\n${model.helpers ?? ''}\n${declarations}`,
    expression: `{
  makers: [\n${lines(family.kinds, (kind) => `(x, y) => (${value(literal(family, kind, fields))}),`)}\n],
  hold(values) {\n${hold}\n},
  passes: [\n${lines(jobs, (job) => `(held) => {\n${pass(job)}\n},`)}\n],
}`,
  }
}
