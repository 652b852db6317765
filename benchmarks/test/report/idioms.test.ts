import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { PACKAGES } from './made-up.ts'

const pathOf = (name) => fileURLToPath(new URL(`../../src/report/idioms/${name}.ts`, import.meta.url))

test.each(PACKAGES)('the listing for %s gives the total area', async (name) => {
  expect((await import(pathOf(name))).total).toBeCloseTo(Math.PI + 6, 12)
})

test('the listings compile strictly', { timeout: 120_000 }, () => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], lib: ['lib.es2023.d.ts'] }
  const program = ts.createProgram(PACKAGES.map(pathOf), { ...options, module: ts.ModuleKind.NodeNext })
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  expect(errors).toEqual([])
})
