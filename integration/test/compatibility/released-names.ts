import ts from 'typescript'
import { readText, strategies } from '../../support/repository.ts'

/** What one entry of a package exported. */
export interface Entry {
  specifier: string
  /** Values and types. */
  names: string[]
  values: string[]
}

const parse = (text: string) => ts.createSourceFile('api.ts', text, ts.ScriptTarget.Latest).statements

function namesIn(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => (name as ts.Identifier).text)
  if (ts.isExportDeclaration(statement))
    return (statement.exportClause as ts.NamedExports).elements.map(({ name }) => name.text)
  return [(statement as ts.DeclarationStatement).name!.text]
}

/** A summary lists an export under the name that it was declared with. */
const RENAMED: Record<string, string> = {
  run: 'runWalk',
  Name$1: 'Name',
  PlainFamily: 'Family',
  ClassFamily: 'Family',
  HandleFamily: 'Family',
  NodeFamily: 'Family',
}
const exportedName = (name: string) => RENAMED[name] ?? name

const declaresValue = (statement: ts.Statement) =>
  ts.isVariableStatement(statement) || ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)

/** Reads the release's `api.txt` files, which have a section for each entry. */
export function releasedEntries(release: string): Entry[] {
  const summaryOf = (name: string) => readText(`packages/${name}/api.txt`, release)
  const valuesIn = (text: string) => parse(text).filter(declaresValue).flatMap(namesIn).map(exportedName)
  // A summary only names what its package passes on from the contract.
  const shared = valuesIn(summaryOf('contract'))
  return [...strategies, 'conformance', 'contract'].flatMap((name) =>
    summaryOf(name)
      .split(/^(?=\/\/ ---- )/m)
      .flatMap((section) => {
        const specifier = /^\/\/ ---- (@polykind\S+)/.exec(section)?.[1]
        if (specifier === undefined) return []
        const names = [...new Set(parse(section).flatMap(namesIn).map(exportedName))]
        const values = new Set([...shared, ...valuesIn(section)])
        return { specifier, names, values: names.filter((each) => values.has(each)) }
      }),
  )
}
