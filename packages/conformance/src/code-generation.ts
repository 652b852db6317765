import { Mismatch } from './expect.ts'

/** Whether the stand-in engine compiles what it is given. A check may change its mind part-way. */
export interface Engine {
  refuses: boolean
  /** The text of every attempt, refused or not. */
  readonly sources: string[]
}

/** Replaces a property, and returns what puts it back exactly. A locked one fails the check, which cannot pass unwatched. */
function replace(owner: object, key: string, value: unknown, name: string): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, key)
  const { enumerable = false, configurable = true } = original ?? {}
  // Every attribute is spelt out: on the global object of node:vm, one that is left out turns false for good.
  if (!Reflect.defineProperty(owner, key, { value, writable: true, enumerable, configurable })) {
    throw new Mismatch(`a realm in which the suite can replace ${name} for a moment`, `${name} is locked`)
  }
  return () => (original ? Reflect.defineProperty(owner, key, original) : Reflect.deleteProperty(owner, key))
}

/**
 * Runs an action with stand-ins for `Function` and `eval`, and returns the source of each attempt to generate code.
 * While the engine refuses, no attempt reaches the real ones, so none can break a Content Security Policy.
 */
export function watchGeneration(refuses: boolean, action: (engine: Engine) => void): string[] {
  const engine: Engine = { refuses, sources: [] }
  const attempt = (parts: unknown[]) => {
    engine.sources.push(parts.map(String).join('\n'))
    if (engine.refuses) throw new EvalError('Code generation from strings disallowed for this context')
  }
  const doors: [owner: object, key: string, name: string][] = [
    [Function.prototype, 'constructor', 'Function.prototype.constructor'],
    [globalThis, 'Function', 'Function'],
    [globalThis, 'eval', 'eval'],
  ]
  const undos: (() => void)[] = []
  try {
    for (const [owner, key, name] of doors) {
      const real: unknown = Reflect.get(owner, key)
      // A sandbox may have removed it.
      if (typeof real !== 'function') continue
      const standIn = new Proxy(real, {
        apply(target, receiver, parts) {
          attempt(parts)
          return Reflect.apply(target, receiver, parts)
        },
        construct(target, parts) {
          attempt(parts)
          return Reflect.construct(target, parts)
        },
      })
      undos.push(replace(owner, key, standIn, name))
    }
    action(engine)
  } finally {
    for (const undo of undos) undo()
  }
  return engine.sources
}
