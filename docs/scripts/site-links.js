// A typedoc plugin. Typedoc writes a navigation link as it was given, so a relative one would work only at the root.
import { PageEvent } from 'typedoc'

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.renderer.on(PageEvent.END, (page) => {
    const toRoot = '../'.repeat(page.url.split('/').length - 1)
    for (const link of Object.values(app.options.getValue('navigationLinks'))) {
      page.contents = page.contents.replaceAll(`href="${link}"`, `href="${toRoot}${link}"`)
    }
  })
}
