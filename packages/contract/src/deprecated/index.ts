// What the kit has released and the four packages do not use. It stays so that other strategies keep working.
export { branchingPath, type Branches } from './branching.ts'
export { copies, copiesByArity, type Copies, type Price } from './copies.ts'
export { generate, identifiers } from './generate.ts'
export { combinations, methodFor } from './methods.ts'
export { uniqueKey } from './unique-key.ts'
