import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { FamilyModel } from '../../contenders/style.ts'
import { packageDirectory, versionAt } from '../../locations.ts'
import { memoize } from '../workload.ts'
import { flatten, isNode, parseSources } from './corpus.ts'

/** Old and new syntax, plain and minified, from packages that are installed wherever this command is. */
const SOURCES = {
  acorn: 'dist/acorn.mjs',
  commander: 'lib/command.js',
  'typed-function': 'lib/esm/typed-function.mjs',
  'ts-pattern': 'dist/index.js',
}

/** What the nodes of one type hold, across the whole corpus. */
export interface NodeShape {
  count: number
  fields: Set<string>
  /** For each field that holds a child: in how many nodes it does. */
  children: Map<string, number>
  lists: Set<string>
}

function record(node: unknown, shapes: Map<string, NodeShape>): void {
  if (!isNode(node)) return
  const shape = shapes.get(node.type) ?? { count: 0, fields: new Set(), children: new Map(), lists: new Set() }
  shapes.set(node.type, shape)
  shape.count++
  for (const [field, value] of Object.entries(node)) {
    if (field !== 'type') shape.fields.add(field)
    if (isNode(value)) shape.children.set(field, (shape.children.get(field) ?? 0) + 1)
    if (Array.isArray(value)) shape.lists.add(field)
    for (const child of [value].flat()) record(child, shapes)
  }
}

/** Parses the corpus and derives its family. The commonest kinds come first, as an expert would order a switch. */
export const surveyCorpus = memoize(() => {
  const sources = Object.entries(SOURCES).map(([name, file]) =>
    readFileSync(join(packageDirectory(name), file), 'utf8'),
  )
  const trees = parseSources(sources)
  const shapes = new Map<string, NodeShape>()
  for (const tree of trees) record(tree, shapes)
  const kinds = [...shapes]
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([name, shape]) => ({ name, tag: name, fields: [...shape.fields] }))
  const family: FamilyModel = { name: 'Syntax', tag: 'type', kinds }
  const nodeCount = [...shapes.values()].reduce((total, shape) => total + shape.count, 0)
  return { sources, trees, shapes, family, nodeCount, flat: flatten(trees) }
})

export function corpusCredit(): string {
  const packages = Object.keys(SOURCES).map((name) => `${name} ${versionAt(packageDirectory(name))}`)
  return `Syntax trees are parsed by acorn from the installed code of ${packages.join(', ')}.`
}
