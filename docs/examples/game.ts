// A small shooter: ships fire at rocks, and a rock that is hit breaks in two. Every frame moves all the bodies, collides
// them and removes the dead. The world is a live packed collection, so helpers read and write its columns directly.
import assert from 'node:assert/strict'
import { family, kind, operation, packed, trait, type Packed } from '@polykind/union-dispatch'

type Moving = { x: number; y: number; vx: number; vy: number }

const Body = family('Body', {
  moving: trait<Moving>(),
  ship: kind<{ reload: number; score: number }>().is('moving'),
  rock: kind<{ size: number }>().is('moving'),
  // A member refers to another by its id, which survives saving.
  shot: kind<{ life: number; owner: number }>().is('moving'),
})
type World = Packed<typeof Body>

function drift(body: Moving, dt: number) {
  body.x += body.vx * dt
  body.y += body.vy * dt
}

const distance = (a: Moving, b: Moving) => Math.hypot(a.x - b.x, a.y - b.y)

const update = operation('update', Body)
  .takes<[world: World, dt: number]>()
  .cases({
    rock: (rock, _world, dt) => drift(rock, dt),
    shot(shot, _world, dt) {
      drift(shot, dt)
      shot.life -= dt
    },
    ship(ship, world, dt) {
      drift(ship, dt)
      ship.reload -= dt
      if (ship.reload > 0) return
      ship.reload = 2
      // A member that is added during a pass is first met by the next one.
      world.add(Body.make('shot', { x: ship.x, y: ship.y, vx: 10, vy: 0, life: 3, owner: world.idOf(ship) ?? -1 }))
    },
  })

const collide = operation('collide', Body, Body)
  .takes<[world: World]>()
  .symmetric()
  .cases({
    shot: {
      rock(shot, rock, world) {
        if (distance(shot, rock) > rock.size) return
        const owner = world.get(shot.owner)
        if (owner && Body.is(owner, 'ship')) Body.data(owner).score += rock.size

        const { x, y, vx, size } = rock
        if (size > 1) for (const vy of [-1, 1]) world.add(Body.make('rock', { x, y, vx, vy, size: size / 2 }))
        world.delete(shot)
        world.delete(rock)
      },
    },
    _: { _: () => {} },
  })

const isSpent = operation('isSpent', Body).cases({ shot: ({ life }) => life <= 0, _: () => false })

function frame(world: World, dt: number) {
  world.forEach(update, world, dt)
  world.forEachPair(collide, world)
  world.deleteWhere(isSpent)
}

const world = packed(Body, [], { live: true })
const player = world.add(Body.make('ship', { x: 0, y: 0, vx: 0, vy: 0, reload: 0, score: 0 }))
world.add(Body.make('rock', { x: 12, y: 0, vx: -1, vy: 0, size: 4 }))

const load = (text: string) => packed(Body, JSON.parse(text), { live: true })

// ---- Checks ----

function play(game: World, seconds: number) {
  for (let count = 0; count < seconds * 8; count++) frame(game, 1 / 8)
}

// A reference that is kept stays up to date.
const ship = Body.as(world.get(player) ?? assert.fail(), 'ship')
const firstRock = Body.as(world.get(player + 1) ?? assert.fail(), 'rock')
play(world, 1)
assert.equal(ship.score, 4)
assert.deepEqual([...world.columns('rock').fields.size], [2, 2])

// One whose member has gone throws, and never reads another's fields.
assert.throws(() => firstRock.size, { code: 'UNKNOWN_ID' })

// A game that is saved with a shot in flight goes on exactly as the original does.
play(world, 1.25)
assert.equal(world.only('shot').size, 1)
const loaded = load(world.save())
play(world, 5)
play(loaded, 5)
assert.equal(loaded.save(), world.save())
assert.equal(world.only('rock').size, 2)
