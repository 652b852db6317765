import type { Rolldown } from 'tsdown'

interface Node {
  type: string
  start: number
  end: number
  name?: string
  value?: unknown
  callee?: Node
  arguments?: Node[]
}

function* nodesIn(x: unknown): Generator<Node> {
  if (typeof x !== 'object' || x === null) return
  if ('type' in x) yield x as Node
  for (const child of Object.values(x)) yield* nodesIn(child)
}

/** Gives each call `copies(count, template)` its third argument: a function that lists `count` copies of the text. */
export const makeCopies = (): Rolldown.Plugin => ({
  name: 'polykind:copies',
  transform: {
    filter: { id: /(?<!\.d)\.ts$/, code: 'copies(' },
    handler(code) {
      const calls = [...nodesIn(this.parse(code, { lang: 'ts' }))].filter(({ callee }) => callee?.name === 'copies')
      return calls.reduceRight((text, { arguments: [count, template] = [] }) => {
        if (typeof count?.value !== 'number' || template?.type !== 'ArrowFunctionExpression') {
          this.error('copies takes a number and an arrow function, both written in place.')
        }
        const list = Array(count.value).fill(code.slice(template.start, template.end))
        return `${text.slice(0, template.end)}, () => [${list}]${text.slice(template.end)}`
      }, code)
    },
  },
})
