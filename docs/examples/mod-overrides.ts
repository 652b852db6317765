// Two mods change one behaviour of a game, and each builds on what was there before. Either must be able to unload
// first, and leave the other working.
import assert from 'node:assert/strict'
import { family, kind, operation } from '@polykind/union-dispatch'

const Weapon = family('Weapon', { sword: kind<{ edge: number }>(), bow: kind<{ pull: number }>() })
const damage = operation('damage', Weapon).cases({ sword: ({ edge }) => edge, bow: ({ pull }) => pull })

const loadSharpening = () => damage.override({ sword: (next) => (sword) => next(sword) + 5 })
const loadRage = () => damage.override({ sword: (next) => (sword) => next(sword) * 2 })

// ---- Checks ----

const sword = Weapon.make('sword', { edge: 10 })

// The mod loaded last runs first.
let unloadSharpening = loadSharpening()
let unloadRage = loadRage()
assert.equal(damage(sword), 30)
assert.equal(damage(Weapon.make('bow', { pull: 7 })), 7)

unloadRage()
assert.equal(damage(sword), 15)
unloadSharpening()
assert.equal(damage(sword), 10)

// Now the other way round: rage's `next` skips the mod that has gone.
unloadSharpening = loadSharpening()
unloadRage = loadRage()
unloadSharpening()
assert.equal(damage(sword), 20)
unloadRage()
assert.equal(damage(sword), 10)
