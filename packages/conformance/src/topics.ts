import type { Strategy } from '@polykind/contract'
import { claimedTopics } from './additions/index.ts'
import { calls } from './checks/calls.ts'
import { declaring } from './checks/declaring.ts'
import { editsDuringPasses } from './checks/edits-during-passes.ts'
import { errors } from './checks/errors.ts'
import { moduleExports } from './checks/exports.ts'
import { withGeneration, withoutGeneration } from './checks/generated-code.ts'
import { inspection } from './checks/inspection.ts'
import { limits } from './checks/limits.ts'
import { longRuns } from './checks/long-runs.ts'
import { manyKinds } from './checks/many-kinds.ts'
import { members } from './checks/members.ts'
import { names } from './checks/names.ts'
import { newCases } from './checks/new-cases.ts'
import { newKinds } from './checks/new-kinds.ts'
import { overrides } from './checks/overrides.ts'
import { pairs } from './checks/pairs.ts'
import { passes } from './checks/passes.ts'
import { promotions } from './checks/promotions.ts'
import { resolution } from './checks/resolution.ts'
import { schemas } from './checks/schemas.ts'
import { serialising } from './checks/serialising.ts'
import { symmetry } from './checks/symmetry.ts'
import { values } from './checks/values.ts'
import { views } from './checks/views.ts'
import { randomEdits } from './properties/random-edits.ts'
import { randomChanges, randomTables } from './properties/random-tables.ts'
import type { Topic } from './topic.ts'

/** The suite for a strategy, in the order of the contract. */
export const topicsFor = (strategy: Strategy): Topic[] => [
  moduleExports,
  declaring,
  values,
  serialising,
  names,
  calls,
  resolution,
  symmetry,
  inspection,
  randomTables,
  members,
  views,
  passes,
  pairs,
  editsDuringPasses,
  randomEdits,
  errors,
  limits,
  manyKinds,
  longRuns,
  withoutGeneration,
  newKinds,
  newCases,
  overrides,
  promotions,
  schemas,
  randomChanges,
  ...claimedTopics(strategy),
  // Last, because a strategy may remember a refusal, and would then run every later check on its portable path.
  withGeneration,
]
