import { describe, it } from 'vitest'
import { describeConformance } from '../src/index.ts'
import { strategies } from './strategies.ts'

for (const strategy of Object.values(strategies)) describeConformance(strategy, { describe, it })
