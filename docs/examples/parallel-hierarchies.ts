// Each kind of car takes its own kind of engine. The compiler should refuse the wrong engine where it knows both kinds,
// and the call should where it does not.
import assert from 'node:assert/strict'
import { family, kind, operation, type Value } from '@polykind/union-dispatch'

const Engine = family('Engine', { petrol: kind<{ litres: number }>(), electric: kind<{ kilowattHours: number }>() })

const Car = family('Car', {
  roadster: kind<{ engine: Value<typeof Engine, 'petrol'> }>(),
  commuter: kind<{ engine: Value<typeof Engine, 'electric'> }>(),
})

// Each handler sees its own engine's type.
const range = operation('range', Car).cases({
  roadster: ({ engine }) => 12 * Engine.data(engine).litres,
  commuter: ({ engine }) => 6 * Engine.data(engine).kilowattHours,
})

// This has no case for a wrong pair.
const refit = operation('refit', Car, Engine).partial({
  roadster: { petrol: (_, engine) => Car.make('roadster', { engine: Engine.from(engine) }) },
  commuter: { electric: (_, engine) => Car.make('commuter', { engine: Engine.from(engine) }) },
})

// ---- Checks ----

const v8 = Engine.make('petrol', { litres: 50 })
const motor = Engine.make('electric', { kilowattHours: 40 })
const roadster = Car.make('roadster', { engine: v8 })
const commuter = Car.make('commuter', { engine: motor })
assert.deepEqual([range(roadster), range(commuter)], [600, 240])

// Where the kinds are known, the compiler refuses the wrong engine.
// @ts-expect-error: kind: "petrol"
Car.make('commuter', { engine: v8 })

// Where they are not, the call does.
assert.equal(range(refit(commuter, Engine.make('electric', { kilowattHours: 60 }))), 360)
assert.throws(() => refit(commuter, v8), { code: 'MISSING_CASE', message: /refit\(commuter, petrol\)/ })
