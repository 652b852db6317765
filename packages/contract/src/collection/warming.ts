import type { Copies } from '../copies.ts'
import type { Pass } from './pass.ts'

/**
 * One handler's loop. It begins as one that many handlers share, and becomes a copy of its own once the handler has met
 * enough members. A plain function must also be seen in two passes: one that is made anew for each would waste a copy.
 */
export class Warming<Template, Loop> {
  private loop: Loop
  private pool: Copies<Template> | undefined
  private readonly make: (template: Template, isHot: boolean) => Loop
  private members = 0
  private firstPass: number | undefined = undefined

  constructor(pool: Copies<Template>, make: (template: Template, isHot: boolean) => Loop, shared = pool.shared) {
    this.loop = make(shared, false)
    this.pool = pool
    this.make = make
  }

  /** The loop in which the pass is to meet this many more members. */
  loopFor(pass: Pass, members: number): Loop {
    if (this.pool !== undefined) this.warm(this.pool, pass, members)
    return this.loop
  }

  private warm(pool: Copies<Template>, { number, build }: Pass, members: number): void {
    this.members += members
    if ((!build && number === (this.firstPass ??= number)) || this.members < pool.price()) return
    this.loop = this.make(pool.best(), true)
    this.pool = undefined
  }
}
