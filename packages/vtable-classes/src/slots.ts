import { uniqueKey, type Call, type Fields, type KindInfo } from '@polykind/contract/kit'
import { define, type Classes } from './representation.ts'

/** A family's adopted classes keep at most this many emptied slots. After that its calls go through tables. */
const MAX_EMPTIED = 1024

const nothing = () => undefined

/** One name on the prototypes of a family's classes, under which each has its own method. */
export class Slot {
  readonly key = uniqueKey()
  private readonly classes: Classes
  private readonly methodOf: (kind: KindInfo) => Call
  private readonly filled = new Map<Fields, boolean>()

  constructor(classes: Classes, methodOf: (kind: KindInfo) => Call) {
    this.classes = classes
    this.methodOf = methodOf
  }

  /** Fills it in every class; or in one and all that extend it, which would otherwise inherit the wrong method. */
  fill(top?: Fields): void {
    if (this.classes.emptied >= MAX_EMPTIED) return
    for (const [prototype, kind] of this.classes.prototypes) {
      if (top && top !== prototype && !{}.isPrototypeOf.call(top, prototype)) continue
      // A trait's own class has no instances, and a class that is no longer adopted inherits as it did before.
      if (kind.native ? kind.isRetracted : kind.isTrait) continue
      define(prototype, this.key, this.methodOf(kind))
      this.filled.set(prototype, !!kind.native)
    }
  }

  /**
   * An adopted class keeps the name, since its constructor may have listed its members and will look for them again,
   * as MobX does. A getter is left there: a field would be copied into each instance.
   */
  empty(): void {
    for (const [prototype, isAdopted] of this.filled) {
      if (isAdopted) Reflect.defineProperty(prototype, this.key, { get: nothing })
      else Reflect.deleteProperty(prototype, this.key)
    }
    if ([...this.filled.values()].includes(true)) this.classes.emptied++
  }
}
