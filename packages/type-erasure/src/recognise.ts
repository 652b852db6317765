import { fail, show } from '@polykind/contract/kit'
import type { Hierarchy, KindInfo } from '@polykind/contract/kit'
import { NO_INDEX, type RawHandle, type Reader } from './handle.ts'

/** What `foreign` leaves in a declaration. */
export interface Foreign {
  /** A name that `typeof` gives, `'null'`, or a class's prototype. */
  readonly type?: string | object | undefined
  readonly is?: ((thing: unknown) => unknown) | undefined
  readonly save?: ((thing: unknown) => unknown) | undefined
  readonly restore?: ((saved: unknown) => unknown) | undefined
  /** In a kind that is recognised. It travels here so that a program with no `foreign` does not bundle it. */
  readonly recognition?: typeof recognition | undefined
}

const foreignOf = (kind: KindInfo) => (kind.native ?? {}) as Foreign

const hasType = (thing: unknown, type: string | object): boolean =>
  typeof type === 'string' ? (thing === null ? 'null' : typeof thing) === type : {}.isPrototypeOf.call(type, thing!)

/** Refuses two kinds that the same class or name would lead to. */
function checkKinds(family: Hierarchy, kinds: readonly KindInfo[]): void {
  const taken = new Map<unknown, KindInfo>()
  for (const kind of kinds) {
    const { type, is } = foreignOf(kind)
    if (!type || is) continue
    const rival = taken.get(type)
    if (rival) {
      const what = typeof type === 'string' ? show(type) : 'the same class'
      fail('BAD_DEFINITION', `${family.name}: ${rival.name} and ${kind.name} both recognise ${what}.`)
    }
    taken.set(type, kind)
  }
}

/** Refuses what a plain form holds for a kind if it has the wrong type, as a `Date` has once JSON has made it a string. */
function checkThing(family: Hierarchy, kind: KindInfo, thing: unknown): void {
  const { type, is, restore } = foreignOf(kind)
  if (type ? hasType(thing, type) : is!(thing)) return
  const advice = restore
    ? 'That is what its restore returned.'
    : 'If JSON changes it, give foreign a save and a restore.'
  fail('INVALID_FIELDS', `${family.name}.${kind.name} cannot hold ${show(thing)}. ${advice}`)
}

/** Reads a handle as it is. For anything else it tries the predicates, then the nearest class, then `typeof`. */
function createReader(kinds: readonly KindInfo[], brand: symbol): Reader {
  const predicates: { test: (thing: unknown) => unknown; index: number }[] = []
  const classes: { prototype: object; index: number }[] = []
  const names = new Map<string, number>()
  for (const kind of kinds) {
    const { index } = kind
    const { type, is } = foreignOf(kind)
    if (is) predicates.push({ test: type ? (thing) => hasType(thing, type) && is(thing) : is, index })
    else if (typeof type === 'string') names.set(type, index)
    else if (type) classes.push({ prototype: type, index })
  }
  const named = (name: string) => names.get(name) ?? NO_INDEX
  const [ofNumber, ofString, ofBoolean, ofBigint] = [
    named('number'),
    named('string'),
    named('boolean'),
    named('bigint'),
  ]
  const [ofNull, ofUndefined, ofSymbol] = [named('null'), named('undefined'), named('symbol')]
  const ofFunction = named('function')

  function byClass(thing: object, otherwise: number): number {
    for (let above = Object.getPrototypeOf(thing); above !== null; above = Object.getPrototypeOf(above)) {
      for (let at = 0; at < classes.length; at++) if (classes[at]!.prototype === above) return classes[at]!.index
    }
    return otherwise
  }

  function byType(thing: unknown): number {
    if (typeof thing === 'number') return ofNumber
    if (typeof thing === 'string') return ofString
    if (typeof thing === 'object') return thing === null ? ofNull : byClass(thing, NO_INDEX)
    if (typeof thing === 'boolean') return ofBoolean
    if (typeof thing === 'bigint') return ofBigint
    if (typeof thing === 'function') return byClass(thing, ofFunction)
    return thing === undefined ? ofUndefined : ofSymbol
  }

  // Not the test that other families use: it meets objects of every shape, and would slow their calls down.
  const isHandle = (x: unknown): x is RawHandle =>
    typeof x === 'object' && x !== null && (x as RawHandle)['~brand'] === brand

  return {
    indexOf(x) {
      if (isHandle(x)) return x['~index']
      for (let at = 0; at < predicates.length; at++) {
        const { test, index } = predicates[at]!
        if (test(x)) return index
      }
      return byType(x)
    },
    open: (x) => (isHandle(x) ? x['~data'] : x),
  }
}

/** All that a family needs in order to take things that are in no handle. */
export const recognition = { checkKinds, checkThing, createReader }
