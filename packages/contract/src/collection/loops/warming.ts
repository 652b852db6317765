import type { Pass } from '../pass.ts'
import type { Copies } from './copies.ts'

/** A fresh copy runs slowly until the engine has optimised it, which takes about this many members. */
const WARM_UP = 4096

/**
 * How many members earn a handler a copy, when this share of them is left. It rises as they run low, so that handlers
 * which are busy for a while and then dropped leave some for those that stay busy.
 */
const membersToEarn = (left: number): number => WARM_UP * (8 / left - 7)

/**
 * One handler's loop. It begins as one that many handlers share, and becomes a copy of its own once the handler has met
 * enough members. A plain function must also be seen in two passes: one that is made anew for each would waste a copy.
 */
export class Warming<Template, Loop> {
  private loop: Loop
  private copies: Copies<Template> | undefined
  private readonly make: (template: Template) => Loop
  private members = 0
  private firstPass: number | undefined = undefined

  constructor(copies: Copies<Template>, make: (template: Template) => Loop, shared = copies.shared) {
    this.loop = make(shared)
    this.copies = copies
    this.make = make
  }

  /** The loop in which the pass is to meet this many more members. */
  loopFor(pass: Pass, members: number): Loop {
    if (this.copies !== undefined) this.warm(this.copies, pass, members)
    return this.loop
  }

  private warm(copies: Copies<Template>, { number, build }: Pass, members: number): void {
    this.members += members
    if ((!build && number === (this.firstPass ??= number)) || this.members < membersToEarn(copies.left())) return
    this.loop = this.make(copies.take())
    this.copies = undefined
  }
}
