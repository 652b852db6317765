import type { Fields } from '../objects.ts'

let standIns: WeakSet<object> | undefined

/** Whether {@link forward} has made this data stand in for an instance, so that its fields are not all there is to it. */
export const isStandIn = (data: object): boolean => !!standIns?.has(data)

/**
 * The names of an object's own and inherited members, short of those that every object has. Of the symbols only the
 * well-known ones count, since another may be the mark of some other family.
 */
export function membersOf(object: object | null): (string | symbol)[] {
  const above = object && Object.getPrototypeOf(object)
  if (!above) return []
  const own = Reflect.ownKeys(object).filter(
    (key) => key !== 'constructor' && !/^Symbol\((?!Symbol\.)/.test(String(key)),
  )
  return [...own, ...membersOf(above)]
}

const DRAFTABLE = /* @__PURE__ */ Symbol.for('immer-draftable')

/** A class that lets Immer copy it has no private fields, so its members can run on the copy, and on Immer's. */
function inherit(copy: Fields, instance: Fields): void {
  const members = Object.create(Object.getPrototypeOf(copy))
  for (const key of membersOf(instance)) {
    if (key in copy && !(key in Object.prototype)) continue
    let owner = instance
    while (!Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner)
    Object.defineProperty(members, key, Object.getOwnPropertyDescriptor(owner, key)!)
  }
  Object.setPrototypeOf(copy, members)
}

/**
 * Makes a copy of a class's instance stand in for the instance. A copy of the fields alone would lack its methods,
 * getters and an error's message; and methods that ran on the copy would not find their private fields.
 */
export function forward(copy: Fields, instance: Fields): void {
  standIns ??= new WeakSet()
  standIns.add(copy)
  if (instance[DRAFTABLE] || (instance.constructor as unknown as Fields)[DRAFTABLE]) return inherit(copy, instance)
  // Immer's copy of a stand-in would keep methods that run on the old instance. It leaves instances alone too.
  Reflect.defineProperty(copy, DRAFTABLE, { value: false })
  for (const key of membersOf(instance)) {
    const isField = Object.hasOwn(copy, key)
    // What the strategy gives its values, such as `accept`, stays.
    if (key in copy && !isField && !(key in Object.prototype)) continue
    Reflect.defineProperty(copy, key, {
      get() {
        const member = instance[key]
        return !isField && typeof member === 'function' ? member.bind(instance) : member
      },
      set(value) {
        instance[key] = value
      },
    })
  }
}
