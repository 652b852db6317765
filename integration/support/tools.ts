import { Project } from './project.ts'

// Installed by the tests that use them, so that `npm ci` stays light. The versions are exact, so that a new release
// of one cannot fail CI unasked.
export const typescripts = ['5.9.3', '6.0.3', '7.1.2']
const BUN = '1.5.0'

/** Gives the path of `tsc`, to be run by Node. */
export async function installTypeScript(version: string): Promise<string> {
  return (await Project.installing(`typescript@${version}`)).path('node_modules/typescript/bin/tsc')
}

/** Gives the path of the executable. */
export async function installBun(): Promise<string> {
  return (await Project.installing(`bun@${BUN}`)).path('node_modules/.bin/bun')
}
