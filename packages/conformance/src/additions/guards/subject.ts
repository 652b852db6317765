import { heat } from '../../fixtures.ts'
import type { Handler, Subject } from '../../subject.ts'

/** `when`, loosely typed. Its result takes anything, so that a check can call it directly. */
export type When = (
  ...parts: (readonly [test: Handler | object | string | number | boolean | null, handler: Handler] | Handler)[]
) => (...args: unknown[]) => unknown

export const whenOf = (subject: Subject) => subject.exports.when as When

/** Runs a check, and again after enough calls that a `when` which changes its ways when hot has done so. */
export function coldAndHot(call: () => unknown, check: () => void): void {
  check()
  heat(call)
  check()
}
