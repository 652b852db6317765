export { inIdOrder, isSaved, readSaved, type Restored } from './read.ts'
export { saveExactly } from './save.ts'
export { writeSaved, type Contents } from './write.ts'
