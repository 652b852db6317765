import { join } from 'node:path'
import { buildDemo } from './demo.ts'
import { docs } from './stage.ts'

buildDemo(join(docs, 'site', 'demo'))
