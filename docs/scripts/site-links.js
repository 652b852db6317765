// A typedoc plugin. It mends the links that would work only at the root, or only from a server.
import { PageEvent } from 'typedoc'

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.renderer.on(PageEvent.END, (page) => {
    const toRoot = '../'.repeat(page.url.split('/').length - 1)
    // A link to the README names the site's folder.
    page.contents = page.contents.replace(/href="\.\.\/(?=[#"])/g, '$&index.html')
    // A navigation link is written as it was given.
    for (const link of Object.values(app.options.getValue('navigationLinks'))) {
      page.contents = page.contents.replaceAll(`href="${link}"`, `href="${toRoot}${link}"`)
    }
  })
}
