/** Whether the stand-in engine compiles what it is given. A check may change its mind part-way. */
export interface Engine {
  refuses: boolean
  /** The text of every attempt, refused or not. */
  readonly sources: string[]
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
  const doors: [owner: object, key: string][] = [
    [Function.prototype, 'constructor'],
    [globalThis, 'Function'],
    [globalThis, 'eval'],
  ]
  const originals = doors.map(([owner, key]) => ({ owner, key, real: Reflect.get(owner, key) as FunctionConstructor }))
  try {
    for (const { owner, key, real } of originals) {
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
      // Defined and not assigned, so that a locked global fails the check and cannot pass it unwatched.
      Object.defineProperty(owner, key, { value: standIn })
    }
    action(engine)
  } finally {
    for (const { owner, key, real } of originals) Reflect.set(owner, key, real)
  }
  return engine.sources
}
