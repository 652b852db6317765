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
  for (const [trait, members] of Object.entries(traits)) {
    if (!Array.isArray(members)) reject(`The tags under ${name}.${trait}`, 'an array', members)
    declare(trait, new Declaration({ isTrait: true }))
    for (const tag of members) {
      if (!tags.includes(tag)) {
        fail('BAD_DEFINITION', `${name}.${trait} lists ${show(tag)}, which is not a tag.${suggest(tag, tags)}`)
      }
      declared.set(String(tag), declared.get(String(tag))!.is(trait))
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
