// A typedoc plugin. It names each module as users import it, and each page by its heading, not by their files.
import { Converter, ReflectionKind } from 'typedoc'

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return
    reflection.name = reflection.name.replace(/^([\w-]+)\/src/, '@polykind/$1')
  })

  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_context, page) => {
    const heading = /^# (.+)/.exec(page.content[0]?.text ?? '')?.[1]
    if (heading) page.name = heading.replace(/^@polykind\/(.*)/, 'Using $1')
  })
}
