import type { Command } from 'commander'

/** Adds `polykind conform`. */
export function registerConform(program: Command): void {
  program
    .command('conform')
    .description('run the conformance suite on the four packages, or on your own strategy')
    .argument('[module]', 'a JavaScript or TypeScript file, or the name of an installed package')
    .addHelpText(
      'after',
      '\nExit status: 0 when every rule holds; 1 when one is broken; 2 when the module is no strategy or does not load.',
    )
    .action(async (module: string | undefined) => {
      const { conform } = await import('./run-conform.ts')
      process.exitCode = await conform(module)
    })
}
