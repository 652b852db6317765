import { expect, test } from 'vitest'
import { fieldUseOf } from '../src/packed/field-use.ts'

// From text, so that no compiler rewrites the source under test.
const namesIn = (source) => fieldUseOf(new Function(`return ${source}`)())?.names.join()

test.each([
  ['d => d.y * 2 + d.x', 'x,y'],
  ['(d,t)=>{d.x+=d.v*t,d.x>9&&(d.v=-d.v)}', 'v,x'],
  ['function (d) { if (d.x > 1) { d.y++ } else { for (;;) { break } } }', 'x,y'],
  ['function named(d, { dt }) { return Math.hypot(d.x, d?.y) / (dt + 1) / 2 }', 'x,y'],
  ['({ rock(d) { try { d.list.push(other.d) } catch (e) { ids.delete(d.id) } } }).rock', 'id,list'],
  ['(d) => { /* keep(d) */ log("d", \'(d)\', d.x) // with d\n }', 'x'],
  ['($, é) => $.größe + é', 'größe'],
  ['({ x, y: other = 1, z: { deep }, }) => () => `${x}`', 'x,y,z'],
  ['(d) => { const { vx, vy: up } = d; d.x += vx }', 'vx,vy,x'],
  ['(d) => { let { vx } = d\n d.x += vx }', 'vx,x'],
  ['(d = {}) => d.x', 'x'],
  ['() => keep', ''],
])('%s names only fields', (source, names) => {
  expect(namesIn(source)).toBe(names)
})

test.each([
  'd => d',
  'd => keep(d)',
  'd => ({ ...d })',
  'd => ({ d })',
  'd => keep({ x } = d)',
  'd => { keep(1, { x } = d, 2) }',
  'd => { const { x, ...rest } = d }',
  'd => { const { x } = d in other }',
  'd => d[name]',
  'd => d?.[name]',
  'd => "x" in d',
  'd => delete d.x',
  'd => d.method()',
  'd => d.method?.()',
  'd => (d.method)()',
  'd => d.tag`text`',
  'd => `${keep(d)}`',
  'd => () => d.x',
  'd => function () { return d.x }',
  'd => class { x = d.x }',
  'd => ({ get x() { return d.x } })',
  'd => ({ catch() { return d.x } })',
  'd => ({ a: 1, if () /* */ { return d.x } })',
  'd => eval("d")',
  'd => keep(\\u0064)',
  `d => /'/.test(s) + keep(d) + /'/.test(s)`,
  `d => { if (s) /'/.test(s), keep(d), /'/.test(s) }`,
  `d => { return /[/*]/.test(s) + keep(d) /* */ }`,
  'async d => { await 0; d.x++ }',
  'function* (d) { yield d.x }',
  'function () { keep(arguments[0]) }',
  'function ({ x }) { keep(arguments[0]) }',
  '(d, other = d) => keep(other)',
  '(...all) => all.length',
  '(d, ...rest) => rest.length',
  '({ x, ...rest }) => rest',
  '({ [name]: x }) => x',
  '({ "a b": x }) => x',
  '([first]) => first',
  '(d => keep(d)).bind(null)',
  'new Proxy(d => keep(d), {})',
  'Object.assign(d => keep(d), { toString: () => "d => d.x" })',
])('%s may do more', (source) => {
  expect(namesIn(source)).toBeUndefined()
})
