// Objects gain and lose roles while the program runs, such as moving or being drawn. Each frame should visit only those
// that have a role, and you want to ask an object for a role and get its type.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait, type Name, type Value } from '@polykind/union-dispatch'

/** A position, and the id of each role. */
type Entity = { x: number; roles: Map<string, number> }

const Role = family('Role', {
  owned: trait<{ owner: Entity }>(),
  motion: kind<{ speed: number }>().is('owned'),
  sprite: kind<{ glyph: string }>().is('owned'),
})
const world = collection(Role)

function lose(entity: Entity, name: Name<typeof Role>) {
  const id = entity.roles.get(name)
  if (id !== undefined) world.delete(id)
  entity.roles.delete(name)
}

function gain(role: Value<typeof Role>) {
  const { owner } = Role.data(role)
  lose(owner, Role.kindOf(role))
  owner.roles.set(Role.kindOf(role), world.add(role))
}

function ask<Key extends (typeof Role.kinds)[number]>(entity: Entity, name: Key) {
  const id = entity.roles.get(name)
  const role = id === undefined ? undefined : world.get(id)
  return role && Role.as(role, name)
}

// These have no case for the other role, so a pass that met one would throw.
const update = operation('update', Role)
  .takes<[seconds: number]>()
  .partial({ motion: ({ owner, speed }, seconds) => (owner.x += speed * seconds) })
const draw = operation('draw', Role).partial({ sprite: ({ owner, glyph }) => `${glyph} at ${owner.x}` })

function frame() {
  world.only('motion').forEach(update, 1)
  return world.only('sprite').map(draw)
}

// ---- Checks ----

const hero: Entity = { x: 0, roles: new Map() }
const rock: Entity = { x: 10, roles: new Map() }
gain(Role.make('sprite', { owner: hero, glyph: '@' }))
gain(Role.make('motion', { owner: hero, speed: 2 }))
gain(Role.make('sprite', { owner: rock, glyph: 'o' }))

assert.equal(ask(hero, 'motion')?.speed, 2)
assert.equal(ask(rock, 'motion'), undefined)
assert.deepEqual(frame(), ['@ at 2', 'o at 10'])

// The hero turns invisible, and the rock starts to roll.
lose(hero, 'sprite')
gain(Role.make('motion', { owner: rock, speed: -1 }))
assert.deepEqual(frame(), ['o at 9'])
assert.equal(hero.x, 4)
assert.equal(ask(hero, 'sprite'), undefined)

// @ts-expect-error: Property 'glyph' does not exist
assert.equal(ask(hero, 'motion')?.glyph, undefined)
