import { fail, reject } from '../errors.ts'
import { dataOf, refuseValue } from '../family/core.ts'
import { Declaration } from '../family/declare.ts'
import { ANY, isUnder, type KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import type { Declarations, Wrapper } from '../types/declarations.ts'
import type { Wrapping } from './dispatcher.ts'
import { argumentsOf, type Invocation } from './invocation.ts'
import type { Case, Resolution } from './resolution.ts'
import type { Signature } from './signature.ts'

/** Beyond this depth, a call looks out for a cycle. */
const TRUSTED_DEPTH = 64

/** The field in which a kind holds what it wraps. The most specific declaration counts. */
const fieldOf = (kind: KindInfo): string | undefined =>
  [...kind.lineage].filter(({ wraps }) => wraps).sort((one, other) => other.lineage.size - one.lineage.size)[0]?.wraps!
    .field

/** What a case says of one argument. For both, a `sameKind` case says what its row does. */
const keyAt = ({ keys }: Case, at: number): KindInfo => ('refine' in keys[at]! ? keys[0]! : keys[at]!)

const seeThrough: Wrapping['seeThrough'] = (definition, cases, written, whole) => {
  const { name, families, symmetric, otherwise, operation } = definition

  /** Opens wrappers until the call has some other case. It is a loop, so that no depth overflows the stack. */
  function receive(invocation: Invocation, resolution: Resolution): unknown {
    const [kinds, data, values] = [[...invocation.kinds], [...invocation.data], invocation.values.slice()]
    let winner: Case | undefined = resolution.winner
    const opened: Set<unknown>[] = []
    for (let depth = 0; winner?.opens; depth++) {
      const { at, field } = winner.opens
      const family = families[at]!
      const inner = (values[at] = (data[at] as Fields | undefined)?.[field])
      const kind = family.representation.kindOf(inner)
      const seen = depth > TRUSTED_DEPTH ? (opened[at] ??= new Set()) : undefined
      if (!kind || seen?.has(inner)) {
        const where = `${name}, argument ${at + 1}, in the field ${field} of ${kinds[at]!.name}`
        if (kind) fail('CYCLE', `${where}: a wrapper wraps itself.`)
        if (otherwise) return otherwise(...argumentsOf(definition, { kinds, data, values }))
        refuseValue(family, inner, where)
      }
      seen?.add(inner)
      kinds[at] = kind
      data[at] = dataOf(family, inner)
      const own = family.representation.ownCase?.(inner, operation!)
      if (own) return own(...data)
      winner = whole().resolution([...kinds]).winner
    }
    return whole().answer({ kinds, data, values })
  }

  /** Whether a case names this kind as this argument, whatever it asks of the others. */
  const isAwaited = (kind: KindInfo, at: number) =>
    cases.some((each) => (symmetric ? each.keys : [keyAt(each, at)]).some((key) => key !== ANY && isUnder(kind, key)))

  function resolve(kinds: Signature): Resolution {
    const resolution = written.resolve(kinds)
    const unnamed = [...kinds.keys()].filter(
      (at) => fieldOf(kinds[at]!) !== undefined && resolution.candidates.every((each) => keyAt(each, at) === ANY),
    )
    // A wrapper that some case awaits is opened last, since opening another may lead to that case.
    const at = unnamed.find((each) => !isAwaited(kinds[each]!, each)) ?? unnamed[0]
    if (at === undefined) return resolution
    const winner: Case = {
      keys: kinds,
      opens: { at, field: fieldOf(kinds[at]!)! },
      handler: (...data) => receive({ kinds, data, values: [] }, through),
      receive,
    }
    const through: Resolution = { candidates: [], best: [winner], winner }
    return through
  }

  /** A wrapper is a group of its own. After one, so is every kind, since what it holds is not known yet. */
  function split(prefix: Signature): KindInfo[][] {
    const isWrapper = (kind: KindInfo) => fieldOf(kind) !== undefined
    const standsAlone = prefix.some(isWrapper) ? () => true : isWrapper
    return written
      .split(prefix)
      .flatMap((group) => [
        group.filter((kind) => !standsAlone(kind)),
        ...group.filter(standsAlone).map((kind) => [kind]),
      ])
      .filter((group) => group.length)
  }

  return { resolve, split }
}

/**
 * Says that a kind, or every kind under a trait, wraps the value of the same family that it holds in `field`. Every
 * operation that has no case for it, other than `_`, then answers for that value.
 *
 * @example `family('Item', { book: kind<Book>(), discounted: wrapper(kind<Discount>(), 'inner') })`
 */
export function wrapper<Given extends Declarations[string]>(
  declaration: Given,
  field: NoInfer<keyof Given['~fields'] & string>,
): Given & Wrapper {
  if (!(declaration instanceof Declaration)) reject('The first argument of wrapper', 'a kind() or trait()', declaration)
  if (typeof field !== 'string') reject('The second argument of wrapper', "a field's name", field)
  const wraps: Wrapping = { field, seeThrough }
  return new Declaration({ ...declaration.description, wraps }) as never
}
