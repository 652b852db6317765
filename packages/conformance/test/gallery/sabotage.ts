// Ways to put one fault into a sound strategy. Each takes the real object and returns the members to replace.
import * as sound from '@polykind/type-erasure'

export { sound }

function patch(target, changes) {
  for (const [key, value] of Object.entries(changes)) Object.defineProperty(target, key, { value, configurable: true })
  return target
}

/** The object's members as they are now, so that a replacement can call the one it replaces. */
function originals(target, keys) {
  return Object.fromEntries(keys.map((key) => [key, target[key].bind(target)]))
}

export function withFamily(change) {
  const keys = ['make', 'from', 'data', 'toPlain', 'kindOf', 'has', 'is', 'as', 'extend']
  return {
    ...sound,
    family(...args) {
      const family = sound.family(...args)
      return patch(family, change(originals(family, keys), family))
    },
  }
}

export function withBuilder(change) {
  function wrap(real, families) {
    const steps = ['takes', 'returns', 'symmetric', 'otherwise', 'promoting']
    const wrapped = {
      ...originals(real, ['cases', 'partial']),
      ...Object.fromEntries(steps.map((step) => [step, (...args) => wrap(real[step](...args), families)])),
    }
    return { ...wrapped, ...change(wrapped, families) }
  }
  return { ...sound, operation: (name, ...families) => wrap(sound.operation(name, ...families), families) }
}

export function withOperation(change) {
  const keys = ['check', 'explain', 'caseFor', 'extend', 'override']
  const alter = (operation) => patch(operation, change(originals(operation, keys)))
  return withBuilder((real) => ({
    cases: (table) => alter(real.cases(table)),
    partial: (table) => alter(real.partial(table)),
  }))
}

export function withCollection(change) {
  const keys = [
    'add',
    'get',
    'set',
    'delete',
    'clear',
    'only',
    'grouped',
    'entries',
    'data',
    'forEach',
    'map',
    'sum',
    'forEachPair',
  ]
  return {
    ...sound,
    collection(family, values) {
      const collection = sound.collection(family, values)
      return patch(collection, change(originals(collection, keys), collection, family))
    },
  }
}

/** A table with each of its handlers replaced. What is no table or handler is left for the strategy to refuse. */
export function mapHandlers(table, change) {
  if (typeof table === 'function') return change(table)
  if (typeof table !== 'object' || table === null) return table
  return Object.fromEntries(Object.entries(table).map(([key, entry]) => [key, mapHandlers(entry, change)]))
}

export function attempt(action, fallback) {
  try {
    return action()
  } catch (error) {
    return fallback(error)
  }
}
