import { fail, reject, show } from '../errors.ts'
import { suggest } from '../suggest.ts'
import type { Tag } from '../types/declarations.ts'
import type { DeclareFamilyOf } from '../types/family-of.ts'
import type { DeclareFamily } from '../types/family.ts'
import type { Style } from '../types/style.ts'
import { Declaration } from './declare.ts'

type Traits = Record<string, readonly Tag[]>

function declarationsFor(name: string, tags: readonly Tag[], traits: Traits): Map<string, Declaration> {
  if (!Array.isArray(tags)) reject(`The tags of ${name}`, 'an array', tags)
  const declared = new Map<string, Declaration>()
  function declare(key: string, declaration: Declaration): void {
    if (declared.has(key)) fail('BAD_DEFINITION', `${name}: the name ${show(key)} is given twice.`)
    declared.set(key, declaration)
  }
  for (const tag of tags) declare(String(tag), new Declaration({}).tagged(tag))
  for (const trait of Object.keys(traits)) declare(trait, new Declaration({ isTrait: true }))
  const listable = new Set([...tags, ...Object.keys(traits)])
  for (const [trait, members] of Object.entries(traits)) {
    if (!Array.isArray(members)) reject(`The tags under ${name}.${trait}`, 'an array', members)
    for (const member of members) {
      if (!listable.has(member)) {
        const advice = suggest(member, listable)
        fail('BAD_DEFINITION', `${name}.${trait} lists ${show(member)}, which is not a tag or a trait.${advice}`)
      }
      declared.set(String(member), declared.get(String(member))!.is(trait))
    }
  }
  return declared
}

/** A strategy's `familyOf`, from its `family`. */
export function familyOfFactory<In extends Style>(family: DeclareFamily<In>): DeclareFamilyOf<In> {
  const declare = family as (name: string, kinds: unknown, options: unknown) => unknown
  return (() => (name: string, tags: readonly Tag[], options?: { traits?: Traits }) =>
    declare(name, declarationsFor(name, tags, options?.traits ?? {}), options)) as unknown as DeclareFamilyOf<In>
}
