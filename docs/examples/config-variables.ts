// A library keeps variables of many types in one list. Its user wants to add a type of their own, without editing the
// library, and have it printed like the rest.
import assert from 'node:assert/strict'
import { collection, kind, type Data } from '@polykind/union-dispatch'
import { print, Variable } from './config-variables/variables.ts'

// The user's enum joins the family, and gets a case in the shared operation.
type Quality = 'low' | 'medium' | 'high'
const Setting = Variable.extend({ quality: kind<{ value: Quality }>().is('named') })
print.widen(Setting).extend({ quality: ({ name, value }) => `${name}: ${value.toUpperCase()}` })

// What only one kind can do is a plain function of that kind's data.
function toggle(flag: Data<typeof Variable, 'flag'>) {
  flag.value = !flag.value
}

// ---- Checks ----

const settings = collection(Variable, [
  Variable.make('flag', { name: 'vsync', value: true }),
  Variable.make('count', { name: 'threads', value: 4 }),
])

const shadows = Setting.make('quality', { name: 'shadows', value: 'high' })
settings.add(shadows)
assert.deepEqual(settings.map(print), ['vsync is on', 'threads = 4', 'shadows: HIGH'])

for (const flag of settings.only('flag').data()) toggle(flag)
assert.deepEqual(settings.only('flag').map(print), ['vsync is off'])

// `as` is the checked unwrap.
const quality: Quality = Setting.as(shadows, 'quality').value
assert.equal(quality, 'high')
assert.throws(() => toggle(Setting.as(shadows, 'flag')), { code: 'WRONG_KIND' })

// @ts-expect-error: Type '"ultra"' is not assignable to type 'Quality'
Setting.make('quality', { name: 'water', value: 'ultra' })
