import type { Call } from '../call.ts'
import { STANDS_FOR, type Lazy } from './operation.ts'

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
  const lazy = call as Call & Members & Lazy
  lazy[STANDS_FOR] = [call, operation]
  lazy.check = member('check')
  lazy.explain = member('explain')
  lazy.caseFor = member('caseFor')
  lazy.extend = member('extend')
  lazy.override = member('override')
  lazy.promote = member('promote')
  lazy.widen = (...families) => (member('widen')(...families), call)
  return lazy
}
