import type { Table } from './subject.ts'

/** Nests entries by their signatures, one level for each argument. */
export function tableOf<Entry>(
  entries: readonly (readonly [signature: readonly string[], entry: Entry])[],
): Table<Entry> {
  const keys = new Set(entries.flatMap(([signature]) => signature.slice(0, 1)))
  return Object.fromEntries(
    Array.from(keys, (key) => {
      const under = entries.filter(([[first]]) => first === key).map(([[, ...rest], entry]) => [rest, entry] as const)
      const leaf = under.find(([rest]) => rest.length === 0)
      return [key, leaf ? leaf[1] : tableOf(under)]
    }),
  )
}

/** Every way to pick one item from each list, the last list varying fastest. */
export function tuples<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]])
}

/** Every order of the items. */
export function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]]
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))
}

/** A table whose handlers each return their own signature. Signatures are written as `'rect _'`. */
export function echoing(...signatures: string[]): Table {
  return tableOf(signatures.map((signature) => [signature.split(' '), () => signature]))
}
