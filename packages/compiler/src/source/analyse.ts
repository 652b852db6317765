// The one walk over the whole file. It finds what each name stands for, and what each function does.
import type { CallExpression, Class, Node, Program, VariableDeclaration } from 'oxc-parser'
import { Scope, type Reference, type ScopeKind } from './scope.ts'
import { forEachChild, targetsOf, type FunctionNode } from './syntax.ts'

/** What decides whether a function's body can stand somewhere else. */
export interface FunctionFacts {
  /** It has a `this`, `arguments` or `new.target` of its own, and uses it. */
  usesOwnContext: boolean
  usesSuper: boolean
  /** It has a `var`, a function declaration or a label, which could clash with the code around it. */
  leaksNames: boolean
  hasReturn: boolean
  /** It holds another function or a class. */
  hasClosures: boolean
  /** Every name that is declared in it, at any depth. */
  declared: Set<string>
}

export interface Analysis {
  /** By identifier. */
  references: Map<Node, Reference>
  functions: Map<Node, FunctionFacts>
  /** Calls, `import()` included, with outer ones first. */
  calls: (CallExpression | (Node & { type: 'ImportExpression' }))[]
  /** Every name that is declared, at any depth. */
  declared: Set<string>
  /** Every name that is declared or used. */
  names: Set<string>
  /** Strings and parts of templates, in which white space counts. */
  strings: Node[]
}

class Analyser {
  readonly found: Analysis = {
    references: new Map(),
    functions: new Map(),
    calls: [],
    declared: new Set(),
    names: new Set(),
    strings: [],
  }
  readonly assigned: Node[] = []
  /** The functions around the node that is being visited, outermost first. */
  readonly around: { node: FunctionNode; facts: FunctionFacts }[] = []
  scope = new Scope('body')

  readonly visit = (node: Node, parent: Node): void => {
    switch (node.type) {
      case 'Identifier':
        if (node.name === 'arguments') this.noteContext('usesOwnContext')
        this.refer(node, parent)
        break
      case 'JSXIdentifier':
        // `<div>` is a string, but `<Row>` and `<row.Cell>` are variables.
        if (parent.type === 'JSXMemberExpression' || !/^[a-z]/.test(node.name)) this.refer(node, parent)
        return
      case 'Literal':
      case 'TemplateElement':
        return void this.found.strings.push(node)
      case 'ThisExpression':
      case 'MetaProperty':
        return this.noteContext('usesOwnContext')
      case 'Super':
        return this.noteContext('usesSuper')

      case 'MemberExpression':
        this.visit(node.object, node)
        return node.computed ? this.visit(node.property, node) : undefined
      case 'JSXMemberExpression':
        if (node.object.type === 'JSXIdentifier' && node.object.name === 'this') this.noteContext('usesOwnContext')
        return this.visit(node.object, node)
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        return forEachChild(node, (child) => {
          if (child !== node.key || node.computed) this.visit(child, node)
        })
      case 'ExportSpecifier':
        return parent.type === 'ExportNamedDeclaration' && parent.source ? undefined : this.visit(node.local, node)
      case 'BreakStatement':
      case 'ContinueStatement':
        return

      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(node.local.name, node, { changes: true })
      case 'VariableDeclaration':
        this.declareVariables(node, parent)
        break
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.visitFunction(node)
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.visitClass(node)
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration': {
        let id: Node = node.id
        while (id.type === 'TSQualifiedName') id = id.left
        if (id.type === 'Identifier') this.declare(id.name, node, { changes: node.declare })
        this.note('leaksNames')
        return this.within('opaque', () => forEachChild(node, this.visit))
      }

      case 'BlockStatement':
      case 'ForStatement':
        return this.within('block', () => forEachChild(node, this.visit))
      case 'StaticBlock':
        return this.within('body', () => forEachChild(node, this.visit))
      case 'ForInStatement':
      case 'ForOfStatement':
        this.assigned.push(...targetsOf(node.left))
        return this.within('block', () => forEachChild(node, this.visit))
      case 'SwitchStatement':
        this.visit(node.discriminant, node)
        return this.within('switch', () => node.cases.forEach((clause) => this.visit(clause, node)))
      case 'CatchClause':
        return this.within('block', () => {
          for (const id of targetsOf(node.param)) this.declare(id.name, id, { readyAt: node.body.start })
          forEachChild(node, this.visit)
        })

      case 'AssignmentExpression':
        this.assigned.push(...targetsOf(node.left))
        break
      case 'UpdateExpression':
        this.assigned.push(...targetsOf(node.argument))
        break
      case 'LabeledStatement':
        this.note('leaksNames')
        this.found.names.add(node.label.name)
        return this.visit(node.body, node)
      case 'ReturnStatement':
        this.note('hasReturn')
        break
      case 'CallExpression':
      case 'ImportExpression':
        this.found.calls.push(node)
        break
    }
    forEachChild(node, this.visit)
  }

  visitFunction(node: FunctionNode): void {
    const isDeclaration = node.type === 'FunctionDeclaration'
    if (isDeclaration && node.id) this.declare(node.id.name, node)
    if (isDeclaration) this.note('leaksNames')
    this.note('hasClosures')

    const facts: FunctionFacts = {
      usesOwnContext: false,
      usesSuper: false,
      leaksNames: false,
      hasReturn: false,
      hasClosures: false,
      declared: new Set(),
    }
    this.found.functions.set(node, facts)
    this.around.push({ node, facts })
    const body = node.body!
    this.within(isDeclaration ? 'hoisted' : 'block', () => {
      if (!isDeclaration && node.id) this.declare(node.id.name, node.id)
      for (const id of node.params.flatMap(targetsOf)) this.declare(id.name, id, { readyAt: body.start })
      for (const parameter of node.params) this.visit(parameter, node)
      this.within('body', () => this.visit(body, node))
    })
    this.around.pop()
  }

  visitClass(node: Class): void {
    this.note('hasClosures')
    if (node.id && node.type === 'ClassDeclaration') this.declare(node.id.name, node)
    this.within('block', () => {
      if (node.id && node.type === 'ClassExpression') this.declare(node.id.name, node)
      forEachChild(node, this.visit)
    })
  }

  declareVariables(node: VariableDeclaration, parent: Node): void {
    const isVar = node.kind === 'var'
    if (isVar) this.note('leaksNames')
    const isLoopHead = (parent.type === 'ForOfStatement' || parent.type === 'ForInStatement') && parent.left === node
    for (const declarator of node.declarations) {
      for (const { name } of targetsOf(declarator.id)) {
        this.declare(name, declarator, {
          scope: isVar ? this.scope.body : this.scope,
          readyAt: isLoopHead ? parent.body.start : declarator.end,
          changes: isVar || !!node.declare,
        })
      }
    }
  }

  declare(name: string, declaration: Node, { scope = this.scope, readyAt = declaration.end, changes = false } = {}) {
    changes ||= scope.bindings.has(name)
    scope.bindings.set(name, { name, scope, declaration, readyAt, changes, references: [] })
    this.found.declared.add(name)
    this.found.names.add(name)
    for (const { facts } of this.around) facts.declared.add(name)
  }

  refer(node: Reference['node'], parent: Node): void {
    this.found.references.set(node, { node, parent, scope: this.scope, binding: undefined })
    this.found.names.add(node.name)
  }

  within(kind: ScopeKind, visitInside: () => void): void {
    const outer = this.scope
    this.scope = new Scope(kind, outer)
    visitInside()
    this.scope = outer
  }

  note(fact: 'leaksNames' | 'hasReturn' | 'hasClosures'): void {
    const innermost = this.around.at(-1)
    if (innermost) innermost.facts[fact] = true
  }

  /** An arrow shares its context with the function around it. */
  noteContext(fact: 'usesOwnContext' | 'usesSuper'): void {
    const owner = this.around.findLast(({ node }) => node.type !== 'ArrowFunctionExpression')
    if (owner) owner.facts[fact] = true
  }
}

export function analyse(program: Program): Analysis {
  const { found, assigned, visit } = new Analyser()
  forEachChild(program, visit)
  // Names are resolved last, since a declaration may follow its use.
  for (const reference of found.references.values()) {
    reference.binding = reference.scope.find(reference.node.name)
    reference.binding?.references.push(reference)
  }
  for (const target of assigned) {
    const binding = found.references.get(target)?.binding
    if (binding) binding.changes = true
  }
  return found
}
