import { fail } from '../errors.ts'
import { ANY, isUnder, type KindInfo } from '../family/hierarchy.ts'
import { specialKeys } from './cases.ts'
import type { Case, SpecialKey } from './resolution.ts'
import { covers } from './signature.ts'

const rowOf = ({ keys }: Case): KindInfo => keys[0]!

const admit: SpecialKey['admit'] = ({ name, families }, keys) => {
  if (keys.length === 1 && families.length === 2 && families[0] === families[1]) return
  fail('BAD_DEFINITION', `${name}: sameKind must be a second key, in an operation on two arguments of one family.`)
}

/** In the row of `t`, it beats a case for (t, t) or a less specific one, unless that names the kind itself twice. */
const refine: SpecialKey['refine'] = ([first, second], own, written) => {
  if (first !== second || first!.index < 0) return written
  const applying = own.filter((each) => isUnder(first!, rowOf(each)))
  const best = applying.filter((one) => !applying.some((other) => other !== one && isUnder(rowOf(other), rowOf(one))))
  const isBeaten = ({ keys }: Case) =>
    keys.some((key) => key !== first) && best.some((each) => covers(keys, [rowOf(each), rowOf(each)]))
  const candidates = [...applying, ...written.candidates]
  if (!written.best.every(isBeaten)) return { ...written, candidates }
  return { ...written, candidates, best, winner: best.length === 1 ? best[0] : undefined }
}

function enter(): symbol {
  const symbol = Symbol('sameKind')
  const lineage = new Set([ANY])
  // No kind has this id, so the signature is one of its own.
  const key = { ...ANY, name: 'sameKind', id: 0.5, lineage, admit, refine }
  lineage.add(key)
  specialKeys.set(symbol, key)
  return symbol
}

/**
 * A second key, which applies when both arguments are of the very same kind: any under the first key, now or later.
 * A case that is written for them wins over it.
 *
 * @example `operation('alike', Shape, Shape).cases({ _: { [sameKind]: () => true, _: () => false } })`
 */
export const sameKind: unique symbol = /* @__PURE__ */ enter() as never
