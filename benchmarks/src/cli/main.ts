import { Command, CommanderError } from 'commander'
import { InputError, printable } from '../input/index.ts'
import { benchmarksDirectory, versionAt } from '../locations.ts'
import { ResultsError } from '../results/index.ts'
import { registerCompare } from './compare.ts'
import { registerConform } from './conform.ts'
import { Interrupted } from './interruption.ts'
import { registerProfile } from './profile.ts'
import { registerReport } from './report.ts'

const BAD_INPUT = 2

const version = versionAt(benchmarksDirectory)
const program = new Command('polykind')
  .description('Compare four ways to dispatch on mixed types, and find the one to install.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
for (const register of [registerCompare, registerProfile, registerConform, registerReport]) register(program)
for (const command of program.commands) command.version(version)

// A reader that has seen enough, as `head` does, is no fault: the run goes on, and its report is written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT
  } else if (error instanceof InputError || error instanceof ResultsError || error instanceof Interrupted) {
    console.error(`polykind: ${printable(error.message)}`)
    process.exitCode = error instanceof Interrupted ? error.exitCode : BAD_INPUT
  } else {
    throw error
  }
}
