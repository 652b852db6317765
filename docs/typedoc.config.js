const strategies = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const packages = [...strategies, 'contract', 'conformance']

const guides = [
  'choosing',
  'contract',
  'types',
  'matching',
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

/** @type {import('typedoc').TypeDocOptions} */
export default {
  name: 'Polykind',
  out: 'site',
  readme: '../README.md',
  tsconfig: 'tsconfig.site.json',
  plugin: ['typedoc-plugin-missing-exports', './scripts/site-names.js', './scripts/require-comments.js'],
  // The contract comes first, so that it owns the types that the strategies re-export.
  entryPoints: [
    '../packages/contract/src/index.ts',
    '../packages/contract/src/common.ts',
    ...strategies.map((name) => `../packages/${name}/src/index.ts`),
    '../packages/conformance/src/index.ts',
    '../packages/contract/src/kit.ts',
  ],
  projectDocuments: [...guides.map((name) => `${name}.md`), ...packages.map((name) => `../packages/${name}/README.md`)],
  navigationLinks: { Demonstration: 'demo/index.html' },
  sortEntryPoints: false,
  internalModule: 'helper types',
  excludeExternals: true,
  useFirstParagraphOfCommentAsSummary: true,
  disableSources: true,
  highlightLanguages: ['typescript', 'javascript', 'json', 'jsonc', 'jsonl', 'shellscript'],
  treatWarningsAsErrors: true,
}
