// What union-dispatch builds `match` from.
export { namesIn } from '../any-of.ts'
export { checkBranches, chooseBranch } from './branches.ts'
export type { Few, Inferring, Misspelt, Refusal, WhenKnown } from '../types/complaint.ts'
export type { Expanded, Names, Twice, TwiceIn, WithKeys } from '../types/keys.ts'
export type { Branch, Ending, Handler, LooseBranch } from './branch.ts'
export type { Covering, Last } from './coverage.ts'
