import { describe, it } from 'vitest'
import { describeConformance } from '../src/index.ts'
import { strategies } from './strategies.ts'

// The four ignore `specialize`, as generation.test.ts shows, so they have one path.
for (const strategy of Object.values(strategies))
  describeConformance(strategy, { describe, it }, { paths: ['portable'] })
