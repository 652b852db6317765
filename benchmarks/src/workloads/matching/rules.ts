/** A part of a node: literals, nested parts and lists. `ANY` stands for whatever is there. */
export type Part = string | number | boolean | null | typeof ANY | readonly Part[] | { readonly [field: string]: Part }

export const ANY = Symbol('any')

/** A lint rule for one type of node: a pattern, or a guard, which is an expression over the node `a`. */
export type Rule = { name: string } & (
  { pattern: { readonly [field: string]: Part }; guard?: undefined } | { pattern?: undefined; guard: string }
)

const named = (name: string) => ({ type: 'Identifier', name })
const method = (name: string) => ({ type: 'MemberExpression', computed: false, property: named(name) })
const not = { type: 'UnaryExpression', operator: '!' }

/** Simple forms of common lint rules, by type of node. A node's first fault counts. */
export const RULES: Readonly<Record<string, readonly Rule[]>> = {
  Identifier: [
    { name: 'no undefined', pattern: { name: 'undefined' } },
    { name: 'long name', guard: 'a.name.length > 24' },
  ],
  MemberExpression: [
    { name: 'no __proto__', pattern: { computed: false, property: named('__proto__') } },
    {
      name: 'dot notation',
      guard: "a.computed && a.property.type === 'Literal' && typeof a.property.value === 'string'",
    },
    {
      name: 'prefer at',
      pattern: { computed: true, property: { type: 'BinaryExpression', operator: '-', left: method('length') } },
    },
  ],
  Literal: [
    { name: 'no null', pattern: { raw: 'null' } },
    { name: 'magic number', guard: "typeof a.value === 'number' && a.value > 2" },
  ],
  CallExpression: [
    { name: 'no eval', pattern: { callee: named('eval') } },
    { name: 'no console', pattern: { callee: { type: 'MemberExpression', object: named('console') } } },
    { name: 'prefer spread', pattern: { callee: method('apply'), arguments: [ANY, ANY] } },
    { name: 'prefer for of', pattern: { callee: method('forEach') } },
    { name: 'many arguments', guard: 'a.arguments.length > 4' },
  ],
  BlockStatement: [{ name: 'empty block', pattern: { body: [] } }],
  BinaryExpression: [
    { name: 'strict equality', guard: "a.operator === '==' || a.operator === '!='" },
    { name: 'literal first', pattern: { operator: '===', left: { type: 'Literal' } } },
    { name: 'prefer includes', pattern: { left: { type: 'CallExpression', callee: method('indexOf') } } },
  ],
  AssignmentExpression: [
    { name: 'chained assignment', pattern: { right: { type: 'AssignmentExpression' } } },
    { name: 'prefer class', pattern: { left: { type: 'MemberExpression', object: method('prototype') } } },
  ],
  IfStatement: [
    { name: 'assignment as test', pattern: { test: { type: 'AssignmentExpression' } } },
    { name: 'lonely if', pattern: { alternate: { type: 'BlockStatement', body: [{ type: 'IfStatement' }] } } },
    { name: 'negated test', pattern: { test: not, alternate: { type: 'BlockStatement' } } },
  ],
  VariableDeclaration: [
    { name: 'alias of this', pattern: { declarations: [{ init: { type: 'ThisExpression' } }] } },
    { name: 'one at a time', guard: 'a.declarations.length > 1' },
    { name: 'no var', pattern: { kind: 'var' } },
  ],
  UnaryExpression: [
    { name: 'double negation', pattern: { operator: '!', argument: not } },
    { name: 'no void', pattern: { operator: 'void' } },
  ],
  ConditionalExpression: [{ name: 'nested conditional', pattern: { alternate: { type: 'ConditionalExpression' } } }],
}

/** The fields that may be `null`, by the type of node whose rules reach them. Hand-written code checks only these. */
export const NULLABLE: Readonly<Record<string, string>> = { IfStatement: 'alternate', VariableDeclaration: 'init' }
