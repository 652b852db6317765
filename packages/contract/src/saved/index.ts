export { inIdOrder, isSaved, readSaved, type Restored } from './read.ts'
export { writeSaved } from './write.ts'
