import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inject } from 'vitest'
import { root } from './repository.ts'
import { run, runWithin, SECONDS } from './run.ts'

export const tarballOf = (folder: string): string => inject('tarballs')[folder]!.path

/** A user's folder, outside the checkout. */
export class Project {
  readonly directory = mkdtempSync(join(inject('scratch'), 'project-'))

  /** An empty project after `npm install` with these arguments. */
  static async installing(...args: string[]): Promise<Project> {
    const project = new Project()
    project.write('package.json', { name: 'users-project', private: true, type: 'module' })
    const builds = args.some((arg) => arg.startsWith('git+'))
    await (builds ? project.runLong('npm', 'install', ...args) : project.run('npm', 'install', ...args))
    return project
  }

  /** A new git repository of the work tree, uncommitted changes included, with nothing installed or built. */
  static async cloning(): Promise<Project> {
    const project = new Project()
    const listing = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    for (const file of listing.split('\0')) {
      if (file !== '' && existsSync(join(root, file))) cpSync(join(root, file), project.path(file))
    }
    await project.run('git', 'init', '--initial-branch=main')
    await project.run('git', 'add', '--all')
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
    await project.run('git', ...author, 'commit', '--no-gpg-sign', '--no-verify', '--message=Copy the work tree')
    return project
  }

  path(file: string): string {
    return join(this.directory, file)
  }

  /** Writes text as it is and an object as JSON, and gives the file's path. */
  write(file: string, content: string | object): string {
    const path = this.path(file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content))
    return path
  }

  run(command: string, ...args: string[]): Promise<string> {
    return run(this.directory, command, ...args)
  }

  /** For a command that builds or measures. */
  runLong(command: string, ...args: string[]): Promise<string> {
    return runWithin(SECONDS.toBuildOrMeasure, this.directory, command, ...args)
  }

  node(...args: string[]): Promise<string> {
    return this.run(process.execPath, ...args)
  }

  /** Loads a package into this process, as a module of the project would import it. */
  import(specifier: string): Promise<unknown> {
    const entry = this.write(`import-${specifier.replace(/\W/g, '-')}.mjs`, `export * from '${specifier}'`)
    return import(pathToFileURL(entry).href)
  }
}
