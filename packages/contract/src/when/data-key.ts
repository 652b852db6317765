/**
 * Where a value that wraps its data offers that data, so that a pattern sees through a value in a field. A strategy
 * whose values are not their own data puts a getter under this key, and a phantom `'~data'` in their type.
 */
export const dataKey: unique symbol = /* @__PURE__ */ Symbol.for('polykind.data')
