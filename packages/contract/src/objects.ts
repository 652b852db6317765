/** An object's fields, as the runtime sees them. */
export type Fields = Record<PropertyKey, unknown>

/** Whether `x` is an object, and neither `null` nor a function. */
export const isObject = (x: unknown): x is Record<PropertyKey, unknown> => typeof x === 'object' && x !== null
