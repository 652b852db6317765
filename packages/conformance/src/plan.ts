import type { Strategy } from '@polykind/contract'
import { asMismatch, show } from './expect.ts'
import type { CheckResult, ConformanceOptions, Path } from './result.ts'
import { subjectFor } from './subject.ts'
import { topicsFor } from './topics.ts'

/** One rule on one path, ready to run. */
export interface PlannedCheck extends Pick<CheckResult, 'section' | 'rule' | 'path'> {
  run(): CheckResult
}

const allPaths: readonly Path[] = ['specialised', 'portable']

/** Lists the checks to run, without calling the strategy. */
export function plan(strategy: Strategy, { paths = allPaths }: ConformanceOptions = {}): PlannedCheck[] {
  if (typeof strategy !== 'object' || strategy === null) {
    throw new TypeError(`The suite needs a strategy's module, as from \`import * as strategy\`, not ${show(strategy)}.`)
  }
  // With no path, no check would run and any strategy would pass.
  if (!Array.isArray(paths) || paths.length === 0 || paths.some((path) => !allPaths.includes(path))) {
    throw new TypeError(`paths must list 'specialised', 'portable' or both, not ${show(paths)}.`)
  }
  return topicsFor(strategy).flatMap(({ section, only, rules }) =>
    allPaths
      .filter((path) => paths.includes(path) && (only ?? path) === path)
      .flatMap((path) =>
        Object.entries(rules).map(([rule, check]) => ({
          section,
          rule,
          path,
          run() {
            try {
              check(subjectFor(strategy, path))
              return { section, rule, path, passed: true }
            } catch (error) {
              const { expected, actual, diff } = asMismatch(error)
              return { section, rule, path, passed: false, expected, actual, diff }
            }
          },
        })),
      ),
  )
}
