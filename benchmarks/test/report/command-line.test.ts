import { expect, test } from 'vitest'
import { commandLine } from '../../src/cli/command-line.ts'

const shown = (line, engines = ['node-20.1.0']) => commandLine(line.split(' '), engines)

test('engines go by their ids and a release by one name, wherever they lie', () => {
  const line = 'compare --full --engine /opt/a/node --engine=b/bin/node --rounds 3 --release me/old-tree --check'
  expect(shown(line, ['node-20.1.0', 'node-26.0.0'])).toBe(
    'polykind compare --full --engine node-20.1.0 --engine node-26.0.0 --rounds 3 --release release --check',
  )
  expect(shown('compare --release=/home/me/old')).toBe('polykind compare --release release')
})

test('an engine that was given twice is named once, and one that was not given is not named', () => {
  expect(shown('compare --engine node --engine /usr/bin/node')).toBe('polykind compare --engine node-20.1.0')
  expect(shown('compare --quick')).toBe('polykind compare --quick')
})

test('other paths lose their directories, and what a shell would expand is quoted', () => {
  expect(shown('compare /home/me/events.jsonl --out=../reports/new --only union*')).toBe(
    'polykind compare events.jsonl --out=new --only "union*"',
  )
})
