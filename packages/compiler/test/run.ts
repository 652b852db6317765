// Runs a module's text with and without the compiler.
import { inspect } from 'node:util'
import * as typeErasure from '@polykind/type-erasure'
import * as unionDispatch from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import * as vtableClasses from '@polykind/vtable-classes'
import { transformSync } from 'esbuild'
import { expect } from 'vitest'
import { compile } from '../src/index.ts'

export const IMPORT = "import { match, when, matches, anyOf, absent, exhaustive } from '@polykind/union-dispatch'\n"

const packages = {
  'union-dispatch': { ...unionDispatch },
  'vtable-classes': { ...vtableClasses },
  'type-erasure': { ...typeErasure },
  visitor: { ...visitor },
}
const AsyncFunction = (async () => {}).constructor

/** A module as the body of a function. */
function asScript(code, filename) {
  const loader = filename.split('.').at(-1)
  const plain = loader === 'js' ? code : transformSync(code, { loader, jsxFactory: 'h' }).code
  return plain
    .replaceAll(/import \* as (\w+) from (\S+?['"]);?/g, 'const $1 = load($2);')
    .replaceAll(/import (\{[^}]*\}) from (\S+?['"]);?/g, (_, names, from) => {
      return `const ${names.replaceAll(' as ', ': ')} = load(${from});`
    })
}

/** An engine's own message quotes the source, so only its class is compared. */
const describeError = (error) =>
  error instanceof TypeError || error instanceof ReferenceError
    ? error.name
    : `${error.name} ${error.code ?? ''}: ${error.message}`

/**
 * What a program does. It has `log(x)`, which records `x` and returns it, and `attempt(f)`, which records what `f`
 * returns or throws.
 */
export async function effectsOf(code, filename = 'program.js') {
  const effects = []
  const log = (x) => (effects.push(typeof x === 'string' ? x : inspect(x, { depth: 4, breakLength: Infinity })), x)
  const attempt = (action) => {
    try {
      log(action())
    } catch (error) {
      log(describeError(error))
    }
  }
  const load = (name) => packages[name.split('/').at(-1)]
  const program = new AsyncFunction('log', 'attempt', 'load', `'use strict';${asScript(code, filename)}`)
  await program(log, attempt, load)
  return effects
}

/** Checks that compiling changes nothing that the program does. */
export async function compare(code, filename = 'program.js') {
  const compiled = compile(code, filename)
  const expected = await effectsOf(code, filename)
  const found = await effectsOf(compiled.code, filename).catch((error) => [`The compiled program failed: ${error}`])
  expect(found, compiled.code).toEqual(expected)
  return { ...compiled, effects: expected }
}
