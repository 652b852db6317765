import { existsSync } from 'node:fs'
import { basename } from 'node:path'

const withoutDirectories = (word: string) =>
  existsSync(word) ? basename(word) : word.replace(/(?<=^|=)(?:[./~]|\w:\\).*/, (path) => basename(path))

const quoted = (word: string) => (/^[\w,./=-]+$/.test(word) ? word : JSON.stringify(word))

/**
 * The command line as a report may show it: a user's directories are no part of it. An engine goes by its id, since two
 * executables may both be called `node`, and the checkout of a release is called `release`.
 *
 * @param engines The ids of the engines that were measured, in order. One that was given twice is there once.
 */
export function commandLine(given: readonly string[], engines: readonly string[]): string {
  const words = given.flatMap((word) => /^(--engine|--release)=(.*)/s.exec(word)?.slice(1) ?? word)
  const unnamed = [...engines]
  const shown = ['polykind']
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--engine' || word === '--release') {
      words.shift()
      const name = word === '--engine' ? unnamed.shift() : 'release'
      if (name !== undefined) shown.push(word, name)
    } else shown.push(withoutDirectories(word))
  }
  return shown.map(quoted).join(' ')
}
