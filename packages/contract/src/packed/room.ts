type Numbers = Float64Array | Uint32Array | Int32Array | Uint16Array

/** The capacity for `length` items and some to come. Large arrays spare an eighth, since memory is the point. */
export const roomFor = (length: number): number => length + Math.max(length >>> 3, Math.min(length, 1024), 8)

/** A copy with another length. */
export function resized<Same extends Numbers>(array: Same, length: number): Same {
  const copy = new (array.constructor as new (length: number) => Same)(length)
  copy.set(length < array.length ? array.subarray(0, length) : array)
  return copy
}
