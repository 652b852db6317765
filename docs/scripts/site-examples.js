// A typedoc plugin. It gives each example a page under the cookbook, since a browser would download a `.ts` file.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Converter, DocumentReflection, normalizePath } from 'typedoc'

const examples = join(import.meta.dirname, '../examples')

/** The example's first file, then those in the folder beside it. */
function filesOf(name) {
  const inside = existsSync(join(examples, name)) ? readdirSync(join(examples, name), { recursive: true }) : []
  return [`${name}.ts`, ...inside.filter((file) => file.endsWith('.ts')).map((file) => `${name}/${file}`)]
}

function addPage(project, cookbook, name) {
  const files = filesOf(name)
  const content = files.flatMap((file, at) => [
    { kind: 'text', text: `\n\n${at === 0 ? '#' : '##'} ${file}\n\n` },
    // Four backticks, since an example may hold three.
    { kind: 'code', text: `\`\`\`\`ts\n${readFileSync(join(examples, file), 'utf8')}\`\`\`\`` },
  ])
  const page = new DocumentReflection(name, cookbook, content, {})
  cookbook.addChild(page)
  project.registerReflection(page, undefined, undefined)
  for (const file of files) project.files.registerReflectionPath(normalizePath(join(examples, file)), page)
}

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const cookbook = project.documents.find(({ name }) => name === 'Cookbook')
    for (const file of readdirSync(examples)) {
      if (file.endsWith('.ts')) addPage(project, cookbook, file.slice(0, -'.ts'.length))
    }
  })
}
