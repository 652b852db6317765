import { collection, family, kind, operation, packed, trait, type Value, type View } from '@polykind/union-dispatch'

export const WIDTH = 960
export const HEIGHT = 540

export const Body = family('Body', {
  placed: trait<{ x: number; y: number }>(),
  dust: kind<{ vx: number; vy: number }>().is('placed'),
  rain: kind<{ speed: number }>().is('placed'),
  planet: kind<{ spin: number }>().is('placed'),
  spark: kind<{ vx: number; vy: number; life: number }>().is('placed'),
  bubble: kind<{ sway: number; home: number }>().is('placed'),
})
export type Body = Value<typeof Body>

function drift(body: { x: number; y: number; vx: number; vy: number }, dt: number): void {
  body.x += body.vx * dt
  body.y += body.vy * dt
}

const move = operation('move', Body)
  .takes<[dt: number]>()
  .cases({
    dust(dust, dt) {
      drift(dust, dt)
      if (dust.x < 0 || dust.x > WIDTH) dust.vx = dust.x < 0 ? Math.abs(dust.vx) : -Math.abs(dust.vx)
      if (dust.y < 0 || dust.y > HEIGHT) dust.vy = dust.y < 0 ? Math.abs(dust.vy) : -Math.abs(dust.vy)
    },
    rain(drop, dt) {
      drop.y += drop.speed * dt
      if (drop.y > HEIGHT) drop.y -= HEIGHT
    },
    planet(planet, dt) {
      planet.x -= (planet.y - HEIGHT / 2) * planet.spin * dt
      planet.y += (planet.x - WIDTH / 2) * planet.spin * dt
    },
    spark(spark, dt) {
      drift(spark, dt)
      spark.y += 160 * spark.life * dt
      spark.life += dt
      if (spark.life < 3) return
      spark.life -= 3
      spark.x = WIDTH / 8
      spark.y = HEIGHT
    },
    bubble(bubble, dt) {
      bubble.sway += (bubble.home - bubble.x) * 4 * dt
      bubble.x += bubble.sway * dt
      bubble.y += bubble.y < 0 ? HEIGHT : -40 * dt
    },
  })

/** One colour for each kind, as a canvas stores a pixel: alpha, blue, green, red. */
const COLOURS = { dust: 0xff5a4a44, rain: 0xffc98a3c, planet: 0xff8fd6f5, spark: 0xff3c64ff, bubble: 0xffa0d95c }

function plot({ x, y }: { x: number; y: number }, pixels: Uint32Array, colour: number): void {
  if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) pixels[(y | 0) * WIDTH + (x | 0)] = colour
}

const draw = operation('draw', Body)
  .takes<[pixels: Uint32Array]>()
  .cases({
    dust: (dust, pixels) => plot(dust, pixels, COLOURS.dust),
    rain: (drop, pixels) => plot(drop, pixels, COLOURS.rain),
    planet: (planet, pixels) => plot(planet, pixels, COLOURS.planet),
    spark: (spark, pixels) => plot(spark, pixels, COLOURS.spark),
    bubble: (bubble, pixels) => plot(bubble, pixels, COLOURS.bubble),
  })

const between = (low: number, high: number) => low + Math.random() * (high - low)

function randomBody(): Body {
  const [x, y] = [between(0, WIDTH), between(0, HEIGHT)]
  const choice = Math.random()
  if (choice < 0.3) return Body.make('dust', { x, y, vx: between(-30, 30), vy: between(-30, 30) })
  if (choice < 0.45) return Body.make('rain', { x: between(0.85, 1) * WIDTH, y, speed: between(120, 320) })
  if (choice < 0.6) return Body.make('bubble', { x: 790, y, sway: between(-40, 40), home: between(770, 800) })
  if (choice < 0.75) {
    const [vx, vy, life] = [between(-30, 30), between(-380, -240), between(0, 3)]
    return Body.make('spark', { x: WIDTH / 8 + vx * life, y: HEIGHT + (vy + 80 * life) * life, vx, vy, life })
  }
  const radius = between(20, 250)
  const angle = Math.floor(between(0, 3)) * 2.094 + between(0, 0.9) - radius / 70
  const place = { x: WIDTH / 2 + radius * Math.cos(angle), y: HEIGHT / 2 + radius * Math.sin(angle) }
  return Body.make('planet', { ...place, spin: 0.3 + 4 / radius })
}

/** Bodies of all kinds, in no order. */
export const randomBodies = (count: number): Body[] => Array.from({ length: count }, randomBody)

/** The bodies, held in one of the three ways. The operations are the same in each. */
export interface World {
  readonly size: number
  update(dt: number): void
  draw(pixels: Uint32Array): void
}

function overArray(bodies: Body[]): World {
  return {
    size: bodies.length,
    update(dt) {
      for (let i = 0; i < bodies.length; i++) move(bodies[i]!, dt)
    },
    draw(pixels) {
      for (let i = 0; i < bodies.length; i++) draw(bodies[i]!, pixels)
    },
  }
}

const overView = (view: View<typeof Body>): World => ({
  size: view.size,
  update: (dt) => view.forEach(move, dt),
  draw: (pixels) => view.forEach(draw, pixels),
})

export const HOLDERS = {
  array: overArray,
  collection: (bodies: Body[]) => overView(collection(Body, bodies).grouped()),
  packed: (bodies: Body[]) => overView(packed(Body, bodies, { live: true })),
}
