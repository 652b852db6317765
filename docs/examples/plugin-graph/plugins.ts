import { register, Signal } from './graph.ts'

register('words', { input: 'text', output: 'count' }, () => {
  return ({ text }) => Signal.make('count', { count: text.split(' ').length })
})

register('total', { input: 'count', output: 'count' }, () => {
  let total = 0
  return ({ count }) => Signal.make('count', { count: (total += count) })
})
