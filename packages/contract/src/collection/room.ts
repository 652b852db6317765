/** The array itself if it holds `needed` items, or else a copy that does, with a quarter to spare for later. */
export function withRoom<Numbers extends Uint16Array | Int32Array>(array: Numbers, needed: number): Numbers {
  if (needed <= array.length) return array
  const Same = array.constructor as new (length: number) => Numbers
  const larger = new Same(Math.max(needed, array.length + (array.length >>> 2) + 8))
  larger.set(array)
  return larger
}
