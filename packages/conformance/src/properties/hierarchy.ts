import { array, constantFrom, nat, record, type Arbitrary } from 'fast-check'
import type { Family, Subject } from '../subject.ts'

/** A family's kinds and traits as plain data, in declared order. */
export type Hierarchy = readonly { name: string; isTrait: boolean; parents: readonly string[] }[]

/** Up to six kinds and traits, with up to three parents each, which may be declared before or after their children. */
export function hierarchies(): Arbitrary<Hierarchy> {
  const node = record({
    isTrait: constantFrom(false, false, true),
    parents: array(nat(7), { maxLength: 3 }),
    place: nat(9),
  })
  return array(node, { minLength: 2, maxLength: 6 }).map((nodes) =>
    nodes
      .map((drawn, index) => ({ ...drawn, index }))
      .sort((one, other) => one.place - other.place)
      .map(({ isTrait, parents, index }) => ({
        name: `k${index}`,
        // The last is always a kind, so that there is something to make. Parents have lower numbers: no cycle.
        isTrait: isTrait && index < nodes.length - 1,
        parents: [...new Set(parents)].filter((parent) => parent < index).map((parent) => `k${parent}`),
      })),
  )
}

export function kindsOf(hierarchy: Hierarchy): string[] {
  return hierarchy.filter((node) => !node.isTrait).map((node) => node.name)
}

export function namesOf(hierarchy: Hierarchy): string[] {
  return hierarchy.map((node) => node.name)
}

/** Whether `name` is `key` or lies under it. Everything lies under `_`. */
export function isUnder(hierarchy: Hierarchy, name: string, key: string): boolean {
  if (key === '_' || key === name) return true
  return hierarchy.some((node) => node.name === name && node.parents.some((parent) => isUnder(hierarchy, parent, key)))
}

export function declare(subject: Subject, hierarchy: Hierarchy, open = false): Family {
  const declarations = hierarchy.map(({ name, isTrait, parents }) => {
    const declaration = isTrait ? subject.trait() : subject.kind()
    return [name, declaration.is(...parents)] as const
  })
  return subject.family('Random', Object.fromEntries(declarations), { open })
}
