// A Markdown plugin cares about three kinds of node among many, and edits the tree while it walks it. This one drops
// comments, unwraps local links, and marks each chapter.
import assert from 'node:assert/strict'
import { familyOf, tree } from '@polykind/union-dispatch'
import type { Heading, Html, Link } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'

// Only the kinds that it cares about. The walk goes through all the others.
const Markdown = familyOf<Heading | Html | Link>()('Markdown', ['heading', 'html', 'link'], { tag: 'type' })

const page = fromMarkdown('<!-- draft -->\n\n<!-- check -->\n\n## Setup\n\n- See [the *notes*](notes.md).')

tree(Markdown, { children: ['children'] }).walk(page, {
  enter: {
    html: ({ value }, cursor) => value.startsWith('<!--') && cursor.remove(),
    link: ({ url, children }, cursor) => url.endsWith('.md') && cursor.replace(children),
    heading({ depth }, cursor) {
      if (depth === 2 && cursor.parent?.type === 'root') cursor.insertBefore({ type: 'thematicBreak' })
    },
  },
})

// ---- Checks ----

assert.deepEqual(
  page.children.map(({ type }) => type),
  ['thematicBreak', 'heading', 'list'],
)
assert.doesNotMatch(JSON.stringify(page), /notes\.md/)
assert.match(JSON.stringify(page), /"emphasis"/)
