import { describeConformance } from '@polykind/conformance'
import { describe, it } from 'vitest'
import * as boxes from './boxes.ts'

describeConformance(boxes, { describe, it })
