// What union-dispatch builds `match` from.
export { namesIn } from '../any-of.ts'
export { checkBranches, chooseBranch } from './branches.ts'
