import { branchingPath, identifiers, isObject } from '@polykind/contract/kit'
import type { Branches, Call, CallPath, Plan, Ref, Signature } from '@polykind/contract/kit'

/** A switch compares tags one by one, so beyond this many a hash look-up is faster. */
const MAX_SWITCHED = 128

/** Up to this many combinations are switched on in one function. Larger tables get a function for each row called. */
const MAX_NESTED = 1024

/** `a.kind` is a faster load than `a[field]`. Generated source holds no text from the user, so only these get it. */
const USUAL_TAG_FIELDS = ['kind', 'type', 'tag', '_tag']

/** The portable switch: a table from the tag to what comes next, filled as tags are met. */
function lookUpByTag(plan: Plan, count: number, prefix: Signature): Call {
  const at = prefix.length
  const { tagField, tagged } = plan.families[at]!
  // An object finds a string sooner than a Map does.
  const byText: Record<string, Call | undefined> = Object.create(null)
  const byOther = new Map<unknown, Call>()
  function learn(tag: unknown): Call {
    const kind = tagged.get(tag)
    if (!kind) return plan.miss
    const kinds = [...prefix, kind]
    const next = plan.families[at + 1] ? switchOnTag(plan, count, kinds) : (plan.target(kinds)?.call ?? plan.miss)
    if (typeof tag === 'string') byText[tag] = next
    else byOther.set(tag, next)
    return next
  }
  function branchFor(value: unknown): Call {
    const tag = isObject(value) ? value[tagField] : undefined
    return (typeof tag === 'string' ? byText[tag] : byOther.get(tag)) ?? learn(tag)
  }
  return count === 1 ? (value) => branchFor(value)(value) : (...args) => branchFor(args[at])(...args)
}

/** The function that switches on the argument after `prefix`. */
function switchOnTag(plan: Plan, count: number, prefix: Signature): Call {
  const { families } = plan
  const args = identifiers('a', count)
  const remaining = families.slice(prefix.length)
  const nests = remaining.reduce((total, { kinds }) => total * kinds.length, 1) <= MAX_NESTED

  // Reading every tag first lets a later load overlap the wait for an earlier switch.
  function withTags(ref: Ref, body: string): string {
    const switched = [...families.keys()].slice(prefix.length, nests ? undefined : prefix.length + 1)
    const guards = switched.map((at) => `typeof a${at}==='object'&&a${at}!==null`)
    const loads = switched.map((at) => {
      const { tagField } = families[at]!
      const usual = USUAL_TAG_FIELDS.find((field) => field === tagField)
      return `t${at}=a${at}${usual ? `.${usual}` : `[${ref(tagField)}]`}`
    })
    return `if(${guards.join('&&')}){const ${loads};${body}}`
  }

  function write(ref: Ref, finish: (call: string) => string, known: Signature): string {
    const at = known.length
    if (!families[at]) {
      const target = plan.target(known)
      return target ? finish(target.source(ref, args)) : ''
    }
    if (at > prefix.length && !nests) {
      const row: Call[] = []
      return finish(`(${ref(row)}[0]??=${ref(() => switchOnTag(plan, count, known))}())(${args})`)
    }
    const cases = plan.split(known).map((group) => {
      const labels = group.map(({ tag }) => `case ${ref(tag)}:`).join('')
      return `${labels}${write(ref, finish, [...known, group[0]!])};break;`
    })
    return `switch(t${at}){${cases.join('')}}`
  }

  const branches: Branches = (ref, finish) => withTags(ref, write(ref, finish, prefix))
  const fits = remaining[0]!.kinds.length <= MAX_SWITCHED
  return (fits && branchingPath(plan, count, branches)) || lookUpByTag(plan, count, prefix)
}

/** A call is a switch on the tag, nested once for each further dispatched argument. */
export const callPath: CallPath = (plan, count) => switchOnTag(plan, count, [])
