import { fail, kindAt, markOrigin, recordMaker } from '@polykind/contract/kit'
import type { Fields, Hierarchy, KindInfo, Representation } from '@polykind/contract/kit'
import { Vtables } from './vtables.ts'

/** A class as the runtime sees it. */
export interface Class {
  new (...args: never): object
  readonly prototype: Fields
}

/** What `adopt` leaves in a declaration. */
export interface Adoption {
  readonly Class: Class
  readonly construct: ((fields: Fields) => unknown) | undefined
}

/** The representation, with what the call path and the idioms need of it. */
export interface Classes extends Representation {
  /** The prototype that every class not adopted descends from. */
  readonly root: Fields
  /** The class of each kind and trait. */
  readonly classes: ReadonlyMap<KindInfo, Class>
  /** The key under which a value inherits its kind's index: a number survives the proxies that would wrap an object. */
  readonly brand: symbol
  /** The key under which it inherits its class's vtable. */
  readonly vtableKey: symbol
  readonly vtables: Vtables
  /** Run for each class that joins later. */
  readonly onNewClass: Set<(prototype: Fields) => void>
}

/** Puts a property on a prototype the way a class puts a method there: not enumerable. */
export function define(prototype: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true })
}

/** Refuses an adoption that would give one class two kinds, or make the classes disagree with the kinds. */
function checkAdoptions(family: Hierarchy, all: readonly KindInfo[]): void {
  const refuse = (kind: KindInfo, problem: string) => fail('BAD_DEFINITION', `${family.name}.${kind.name} ${problem}`)
  const adopted = all.filter((kind) => kind.native)
  const prototypeOf = (kind: KindInfo) => (kind.native as Adoption).Class.prototype
  for (const other of adopted) {
    for (const kind of all) {
      if (kind === other || (kind.isTrait && !kind.native)) continue
      if (kind.native && prototypeOf(kind) === prototypeOf(other))
        refuse(kind, `adopts the same class as ${other.name}.`)
      const extendsIt = !!kind.native && {}.isPrototypeOf.call(prototypeOf(other), prototypeOf(kind))
      if (extendsIt === kind.lineage.has(other)) continue
      refuse(
        kind,
        extendsIt
          ? `extends the class of ${other.name}: add .is('${other.name}').`
          : `is under ${other.name}, so it must adopt a class that extends that one's.`,
      )
    }
  }
}

export function represent(family: Hierarchy): Classes {
  const brand = Symbol(family.name)
  const vtableKey = Symbol('vtable')
  const vtables = new Vtables()
  const classes = new Map<KindInfo, Class>()
  const onNewClass: Classes['onNewClass'] = new Set()
  const kindOf = (x: unknown) => {
    const index = (x as Record<symbol, number> | undefined)?.[brand]
    return index === undefined ? undefined : kindAt(family, index)
  }

  class Root {}
  const root = Root.prototype as Fields
  // Lets Immer copy an instance on write, as it does a plain object.
  define(root, Symbol.for('immer-draftable'), true)
  markOrigin(root, family, (instance) => instance)

  /** A kind that comes back keeps its class, and so its values, even if it has another parent now. */
  function ownClass(kind: KindInfo): Class {
    const parent = kind.parents[0]
    const Parent = (parent && !parent.native ? classes.get(parent) : Root) as typeof Root
    const known = classes.get(kind)
    if (known) Object.setPrototypeOf(known.prototype, Parent.prototype)
    const Class = known ?? (Object.defineProperty(class extends Parent {}, 'name', { value: kind.name }) as Class)
    define(Class.prototype, brand, kind.index)
    define(Class.prototype, vtableKey, vtables.of(kind))
    return Class
  }

  function adoptedClass(kind: KindInfo): Class {
    const { Class } = kind.native as Adoption
    // Getters, since a constructor that goes through its class's members, as MobX does, copies a field to each instance.
    function inherit(key: symbol, own: unknown): void {
      const get = () => (kind.isRetracted ? Object.getPrototypeOf(Class.prototype)?.[key] : own)
      Object.defineProperty(Class.prototype, key, { get, configurable: true })
    }
    inherit(brand, kind.index)
    inherit(vtableKey, vtables.of(kind))
    markOrigin(Class.prototype, family)
    return Class
  }

  return {
    root,
    classes,
    brand,
    vtableKey,
    vtables,
    onNewClass,
    kindOf,
    admit(kinds) {
      checkAdoptions(family, [...family.named.values(), ...kinds])
      // Parents first: each has a shorter lineage than its children.
      for (const kind of [...kinds].sort((one, other) => one.lineage.size - other.lineage.size)) {
        const Class = kind.native ? adoptedClass(kind) : ownClass(kind)
        classes.set(kind, Class)
        for (const prepare of onNewClass) prepare(Class.prototype)
      }
    },
    maker(kind, sample) {
      if (!kind.native) return recordMaker(family, kind, sample, classes.get(kind)!.prototype)
      const where = `${family.name}.${kind.name}`
      const construct =
        (kind.native as Adoption).construct ??
        fail('UNKNOWN_KIND', `${where} is an adopted class: use new, or give adopt a function that constructs it.`)
      return (fields) => {
        const instance = construct(fields)
        return kindOf(instance) === kind
          ? instance
          : fail('WRONG_KIND', `The function that constructs ${where} returned something else.`)
      }
    },
  }
}
