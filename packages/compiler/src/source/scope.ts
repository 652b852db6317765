import type { Node } from 'oxc-parser'

/** A declared name. */
export interface Binding {
  name: string
  scope: Scope
  /** Its declarator, function, class, enum or import specifier. A parameter has its own identifier. */
  declaration: Node
  /** The offset from which code, unless it is hoisted, finds it initialised. */
  readyAt: number
  /** Whether it may hold one thing and then another. */
  changes: boolean
  references: Reference[]
}

/** An identifier that stands for a binding or a global. In a declaration, that is the declared name too. */
export interface Reference {
  node: Node & { name: string }
  parent: Node
  scope: Scope
  binding: Binding | undefined
}

/**
 * A `hoisted` scope holds the parameters of a function declaration. In an `opaque` one, an enum or a namespace, names
 * can be seen that are declared elsewhere.
 */
export type ScopeKind = 'block' | 'body' | 'switch' | 'hoisted' | 'opaque'

export class Scope {
  readonly bindings = new Map<string, Binding>()
  readonly kind: ScopeKind
  readonly parent: Scope | undefined

  constructor(kind: ScopeKind, parent?: Scope) {
    this.kind = kind
    this.parent = parent
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name)
  }

  /** Whether this scope, or one around it and inside `limit`, is of this kind. */
  isWithin(kind: ScopeKind, limit?: Scope): boolean {
    return this !== limit && (this.kind === kind || !!this.parent?.isWithin(kind, limit))
  }

  /** Where a `var` that is written here belongs. */
  get body(): Scope {
    return this.kind === 'body' || this.kind === 'opaque' || !this.parent ? this : this.parent.body
  }
}

/** Whether reading the name here cannot throw for being too early. */
export function isInitialised({ node, scope, binding }: Reference): boolean {
  if (!binding) return false
  if (binding.declaration.type === 'FunctionDeclaration') return true
  return node.start >= binding.readyAt && binding.scope.kind !== 'switch' && !scope.isWithin('hoisted', binding.scope)
}
