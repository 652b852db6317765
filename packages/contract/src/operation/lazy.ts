import type { Call } from '../call.ts'
import { builds } from './operation.ts'

type Members = Record<'check' | 'explain' | 'caseFor' | 'extend' | 'override' | 'promote' | 'widen', Call>

/**
 * Makes `call` pass for an operation that is costly to define. `operation` gives that one, always the same, and is
 * asked only when a pass or a member such as `extend` needs it. From then on `call` must hand its calls to it.
 */
export function lazyOperation(call: Call, operation: () => Call): Call {
  const member =
    (name: keyof Members): Call =>
    (...args) =>
      (operation() as Call & Members)[name](...args)
  builds.set(call, () => builds.get(operation())!())
  return Object.assign(call, {
    check: member('check'),
    explain: member('explain'),
    caseFor: member('caseFor'),
    extend: member('extend'),
    override: member('override'),
    promote: member('promote'),
    widen(...families) {
      member('widen')(...families)
      return call
    },
  } satisfies Members)
}
