import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 60_000 })
const command = fileURLToPath(new URL('../../bin/polykind.js', import.meta.url))
const directory = mkdtempSync(join(tmpdir(), 'polykind-profile-'))
afterAll(() => rmSync(directory, { recursive: true }))

const profile = (parameters, input) =>
  spawnSync(process.execPath, [command, 'profile', ...parameters], { input, cwd: directory, encoding: 'utf8' })

test("the manual's example prints what the manual says", () => {
  const manual = readFileSync(new URL('../../../docs/your-data.md', import.meta.url), 'utf8')
  const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0]
  writeFileSync(join(directory, 'events.jsonl'), block('jsonl'))
  expect(profile(['events.jsonl'])).toMatchObject({ status: 0, stdout: block('text'), stderr: '' })
})

test('--json prints only the JSON, and what was left out goes to standard error', () => {
  const { stdout, stderr } = profile(['-', '--json', '--tag', 'k'], '{"k":"__proto__"}\n{"k":"a"}\n{"k":"a"}\n{}')
  expect(stdout).toBe('{"tag":"k","total":3,"kinds":{"a":2,"__proto__":1}}\n')
  expect(stderr).toBe('Left out: 1 untagged object, without a tag in "k".\n')
})

test('--objects chooses, and --json says on standard error what was counted', () => {
  const log = '{"type":"a","by":{"type":"x"}}\n{"type":"b","by":{"type":"x"}}'
  expect(profile(['-', '--json', '--objects', '.by'], log)).toMatchObject({
    stdout: '{"tag":"type","total":2,"kinds":{"x":2}}\n',
    stderr:
      'Counted: 0 top-level and 2 nested (--objects .by).\n' +
      'Left out: 2 top-level objects with a tag in "type", which --objects all would count.\n',
  })
})

test('a hostile tag cannot drive the terminal, and survives in the JSON', () => {
  const type = '\u001b[2J\u009b\u202e\n</script>'
  const input = JSON.stringify({ type })
  expect(profile(['-'], input).stdout).toContain('\\u001b[2J\\u009b\\u202e\\u000a</script>')
  const { stdout } = profile(['-', '--json'], input)
  expect(stdout).toMatch(/^[ -~]+\n$/)
  expect(JSON.parse(stdout).kinds).toEqual({ [type]: 1 })
})

test('bad input gets one line and exit status 2', () => {
  const { status, stdout, stderr } = profile(['-'], '{"type":"a"}\n{"type":oops}\n')
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(/^.*standard input, line 2, column 9: expected JSON, found oops\n$/)
})
