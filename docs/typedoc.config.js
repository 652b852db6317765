import { existsSync, readdirSync } from 'node:fs'

const strategies = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const packages = [...strategies, 'compiler', 'contract', 'conformance']

const ORDER = [
  'getting-started',
  'choosing',
  'contract',
  'types',
  'matching',
  'compiler',
  'schemas',
  'packed',
  'trees',
  'state-and-reloading',
  'cookbook',
  'migrating',
  'errors',
  'generated-code',
  'report/report',
  'report/tables',
  'your-data',
  'benchmark',
  'results-format',
  'writing-a-strategy',
  'architecture',
  'releasing',
]

// Every page of the manual is on the site. One that the list does not place comes last.
const manual = readdirSync(import.meta.dirname).filter((file) => file.endsWith('.md'))
const pages = [
  ...new Set([...ORDER.map((name) => `${name}.md`), ...manual]),
  ...packages.map((name) => `../packages/${name}/README.md`),
].filter((path) => existsSync(new URL(path, import.meta.url)))

/** @type {import('typedoc').TypeDocOptions} */
export default {
  name: 'Polykind',
  out: 'site',
  readme: '../README.md',
  tsconfig: 'tsconfig.site.json',
  plugin: [
    'typedoc-plugin-missing-exports',
    './scripts/site-names.js',
    './scripts/site-comments.js',
    './scripts/site-examples.js',
    './scripts/site-links.js',
    './scripts/require-comments.js',
  ],
  // The contract comes first, so that it owns the types that the strategies re-export.
  entryPoints: [
    '../packages/contract/src/index.ts',
    '../packages/contract/src/common.ts',
    ...strategies.map((name) => `../packages/${name}/src/index.ts`),
    '../packages/compiler/src/index.ts',
    '../packages/conformance/src/index.ts',
    '../packages/contract/src/kit.ts',
  ],
  projectDocuments: pages,
  navigationLinks: { Demonstration: 'demo/index.html' },
  searchInDocuments: true,
  // The README has a heading of its own.
  headings: { readme: false },
  customCss: 'scripts/site.css',
  sortEntryPoints: false,
  internalModule: 'helper types',
  excludeExternals: true,
  useFirstParagraphOfCommentAsSummary: true,
  disableSources: true,
  highlightLanguages: ['typescript', 'tsx', 'javascript', 'json', 'jsonc', 'jsonl', 'shellscript', 'diff'],
  treatWarningsAsErrors: true,
}
