/**
 * Where a value that wraps its data offers that data, so that a pattern sees through a value in a field. A strategy
 * whose values are not their own data gives them a getter under this key, which returns an object, and a phantom
 * field `'~data'` in their type.
 */
export const dataKey: unique symbol = /* @__PURE__ */ Symbol.for('polykind.data')
