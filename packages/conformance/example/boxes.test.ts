import { describeConformance } from '@polykind/conformance'
import { describe, it } from 'vitest'
import * as boxes from './boxes.ts'

// Boxes never generate code, so one path is enough.
describeConformance(boxes, { describe, it }, { paths: ['portable'] })
