// The two hierarchies meet only here.
import { operation } from '@polykind/union-dispatch'
import { Drawable } from './drawables.ts'
import { Surface } from './surfaces.ts'

export const render = operation('render', Drawable, Surface)
  .returns<string>()
  .cases({
    line: {
      terminal: ({ length }) => '-'.repeat(length),
      svg: ({ length }, { scale }) => `<line x2="${length * scale}"/>`,
    },
    label: {
      svg: ({ text }) => `<text>${text}</text>`,
      _: ({ text }) => text,
    },
  })
