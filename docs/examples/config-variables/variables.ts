import { family, kind, operation, trait } from '@polykind/union-dispatch'

export const Variable = family(
  'Variable',
  {
    named: trait<{ name: string }>(),
    flag: kind<{ value: boolean }>().is('named'),
    count: kind<{ value: number }>().is('named'),
  },
  { open: true },
)

export const print = operation('print', Variable)
  .returns<string>()
  .cases({
    flag: ({ name, value }) => `${name} is ${value ? 'on' : 'off'}`,
    count: ({ name, value }) => `${name} = ${value}`,
  })
