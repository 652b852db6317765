import { HEIGHT, HOLDERS, randomBodies, WIDTH } from './bodies.ts'

type Holder = keyof typeof HOLDERS

const COUNT = 200_000
/** Browsers blur their clocks, so the time shown is the mean of many frames. */
const FRAMES_PER_READING = 30
const LONGEST_STEP = 1 / 30
const BACKGROUND = 0xff1a120e

const canvas = document.querySelector('canvas')!
const form = document.querySelector('form')!
const pause = document.querySelector<HTMLInputElement>('#pause')!
const note = document.querySelector<HTMLElement>('#reduced-motion')!
const context = canvas.getContext('2d')!
const image = new ImageData((canvas.width = WIDTH), (canvas.height = HEIGHT))
const pixels = new Uint32Array(image.data.buffer)

const chosen = () => new FormData(form).get('holder') as Holder
let holder = chosen()
let world = HOLDERS[holder](randomBodies(COUNT))
let frames = 0
let spent = 0
let previous: number | undefined

function paint(): void {
  pixels.fill(BACKGROUND)
  world.draw(pixels)
  context.putImageData(image, 0, 0)
}

/** Each frame reads the controls, since a browser that restores them after Back fires no event. */
function followControls(): void {
  if (!pause.checked) note.hidden = true
  if (chosen() === holder) return
  holder = chosen()
  world = HOLDERS[holder](randomBodies(COUNT))
  frames = spent = 0
  paint()
}

function frame(now: number): void {
  requestAnimationFrame(frame)
  const dt = Math.min((now - (previous ?? now)) / 1000, LONGEST_STEP)
  previous = now
  followControls()
  if (pause.checked) return
  const start = performance.now()
  world.update(dt)
  spent += performance.now() - start
  paint()
  if (++frames < FRAMES_PER_READING) return
  document.querySelector(`#${holder}-time`)!.textContent = `${(spent / frames).toFixed(2)} ms`
  frames = spent = 0
}

note.querySelector('button')!.addEventListener('click', () => {
  pause.checked = false
  pause.focus()
})

document.querySelector('#count')!.textContent = world.size.toLocaleString('en-US')
pause.checked = matchMedia('(prefers-reduced-motion: reduce)').matches
note.hidden = !pause.checked
paint()
requestAnimationFrame(frame)
