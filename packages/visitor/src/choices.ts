import { planOf, type FamilyCore, type KindInfo } from '@polykind/contract/kit'

/** What a family knows about its visitors, until its kinds change. Which method wins depends only on which there are. */
export interface Choices {
  /** The family's count of changes when this was made. */
  readonly changes: number
  /** The names that a visitor's methods can have. */
  readonly names: readonly string[]
  /** For each set of methods that has been found complete: by kind index, the place in `names` of the one that wins. */
  readonly winners: Map<string, readonly number[]>
}

const known = /* @__PURE__ */ new WeakMap<FamilyCore, Choices>()

export function choicesOf(family: FamilyCore): Choices {
  const changes = family.changes.count
  let choices = known.get(family)
  if (choices?.changes !== changes) {
    const names = [...[...family.named.values()].map(({ name }) => name), '_']
    known.set(family, (choices = { changes, names, winners: new Map() }))
  }
  return choices
}

/** Reads the winners off a complete operation. A wrapper that is seen through gets a place past the end of `names`. */
export function winnersIn(operation: object, kinds: readonly KindInfo[], names: readonly string[]): number[] {
  const { resolution } = planOf(operation)!
  const places = new Map(names.map((name, place) => [name, place]))
  return kinds.map((kind) => {
    const winner = kind.isRetracted ? undefined : resolution([kind]).winner
    return winner && !winner.opens ? places.get(winner.keys[0]!.name)! : names.length
  })
}
