/**
 * An optional build step that turns `match`, `when` and `matches` into a `switch` or `if`s.
 *
 * @module
 */
export { compile, type Compiled, type Skipped } from './compile.ts'
export { polykind as default, type Options } from './plugin.ts'
