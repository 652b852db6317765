import { checkBranches, chooseBranch } from '@polykind/contract/kit'
import type { Match } from './match-signatures.ts'
import { runTable } from './match-table.ts'

/**
 * Picks a handler for a value, with no family: from a table by its tag, or from branches by patterns. A gap is a compile
 * error. The cases are built anew at each call, so in a hot loop, use an operation or `@polykind/compiler`.
 */
export const match: Match = ((value: unknown, ...parts: unknown[]) => {
  const first = parts[0]
  if (typeof first === 'string') return runTable(value, first, parts[1])
  if (parts.length < 2 || !Array.isArray(first)) return runTable(value, 'kind', first)
  checkBranches('match', parts)
  return chooseBranch(parts, [value])(value)
}) as never
