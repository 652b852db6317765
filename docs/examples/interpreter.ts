// An interpreter needs the variables in scope at every node, and a new scope for every block and call. Here each scope is
// a visitor, and its variables are its state. It runs a little of JavaScript, over acorn's tree.
import assert from 'node:assert/strict'
import { familyOf, type Visitor } from '@polykind/visitor'
import { parse, type AnyNode } from 'acorn'

const syntax = [
  'Program',
  'BlockStatement',
  'ExpressionStatement',
  'VariableDeclaration',
  'ArrowFunctionExpression',
  'CallExpression',
  'AssignmentExpression',
  'ConditionalExpression',
  'BinaryExpression',
  'Identifier',
  'Literal',
] as const
type Syntax<Type = (typeof syntax)[number]> = Extract<AnyNode, { type: Type }>
const Js = familyOf<Syntax>()('Js', syntax, { tag: 'type' })

const operators: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '<': (a, b) => a < b,
}

function unsupported(what: string): never {
  throw new SyntaxError(`${what} is not supported.`)
}

const nameOf = (target: AnyNode) => (target.type === 'Identifier' ? target.name : unsupported(target.type))

class Scope implements Visitor<typeof Js, unknown> {
  readonly #variables: Map<string, unknown>
  readonly #outer: Scope | undefined

  constructor(outer?: Scope, variables: [string, unknown][] = []) {
    this.#outer = outer
    this.#variables = new Map(variables)
  }

  /** `from` hands a node back as it is, and refuses syntax that is not in the family. */
  run(node: unknown): unknown {
    return Js.from(node).accept(this)
  }

  #holding(name: string): Map<string, unknown> {
    if (this.#variables.has(name)) return this.#variables
    if (!this.#outer) throw new ReferenceError(`${name} is not defined.`)
    return this.#outer.#holding(name)
  }

  /** A list of statements has the value of its last. */
  Program({ body }: Pick<Syntax<'Program'>, 'body'>) {
    return body.map((statement) => this.run(statement)).at(-1)
  }
  BlockStatement(block: Syntax<'BlockStatement'>): unknown {
    return new Scope(this).Program(block)
  }
  ExpressionStatement({ expression }: Syntax<'ExpressionStatement'>) {
    return this.run(expression)
  }
  VariableDeclaration({ declarations }: Syntax<'VariableDeclaration'>) {
    for (const { id, init } of declarations) this.#variables.set(nameOf(id), init ? this.run(init) : undefined)
  }
  ArrowFunctionExpression({ params, body }: Syntax<'ArrowFunctionExpression'>) {
    const bind = (args: unknown[]) => params.map((param, at): [string, unknown] => [nameOf(param), args[at]])
    // A new visitor for every call.
    return (...args: unknown[]): unknown => new Scope(this, bind(args)).run(body)
  }
  CallExpression({ callee, arguments: args }: Syntax<'CallExpression'>): unknown {
    const called = this.run(callee)
    if (typeof called !== 'function') throw new TypeError(`${String(called)} is not a function.`)
    return called(...args.map((arg) => this.run(arg)))
  }
  AssignmentExpression({ operator, left, right }: Syntax<'AssignmentExpression'>) {
    const value = operator === '=' ? this.run(right) : unsupported(operator)
    this.#holding(nameOf(left)).set(nameOf(left), value)
    return value
  }
  ConditionalExpression({ test, consequent, alternate }: Syntax<'ConditionalExpression'>) {
    return this.run(this.run(test) ? consequent : alternate)
  }
  BinaryExpression({ operator, left, right }: Syntax<'BinaryExpression'>) {
    const apply = operators[operator] ?? unsupported(operator)
    return apply(Number(this.run(left)), Number(this.run(right)))
  }
  Identifier({ name }: Syntax<'Identifier'>) {
    return this.#holding(name).get(name)
  }
  Literal({ value }: Syntax<'Literal'>) {
    return typeof value === 'number' ? value : unsupported(`A literal ${typeof value}`)
  }
}

// The parser's plain objects become nodes once, so that no visit has to copy one.
function interpret(source: string): unknown {
  const program = JSON.stringify(parse(source, { ecmaVersion: 2022 }))
  return new Scope().run(JSON.parse(program, Js.reviver))
}

// ---- Checks ----

assert.equal(interpret('const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)); fib(15)'), 610)

// A block hides an outer name, and each closure keeps its own scope.
assert.equal(interpret('let x = 1; { let x = 2; x = x * 10 } x'), 1)
assert.equal(interpret('const from = (n) => () => (n = n + 1), a = from(0), b = from(10); a(); a() * b()'), 22)

assert.throws(() => interpret('{ let inner = 1 } inner'), ReferenceError)
assert.throws(() => interpret('while (1);'), { code: 'UNKNOWN_KIND', message: /WhileStatement/ })
