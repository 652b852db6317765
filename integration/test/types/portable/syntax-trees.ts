import { familyOf, tree } from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import type { CallExpression, Identifier, Program } from 'acorn'
import { KEYS } from 'eslint-visitor-keys'
import ts from 'typescript'
import { typeOf } from '../same.ts'

const Js = familyOf<CallExpression | Identifier>()('Js', ['CallExpression', 'Identifier'], { tag: 'type' })
declare const program: Program
const same = tree(Js, { children: KEYS }).walk(program, {
  enter: {
    Identifier(node, { parent, replace }) {
      if (parent?.type === 'MemberExpression') typeOf(parent.computed).is<boolean>(true)
      replace({ type: 'Literal', value: node.name, start: node.start, end: node.end })
    },
  },
})
typeOf(same).is<Program>(true)

const { CallExpression: call, Identifier: name } = ts.SyntaxKind
const Ts = familyOf<ts.CallExpression | ts.Identifier>()('Ts', [call, name])
declare const file: ts.SourceFile
tree(Ts, { children: ts.forEachChild }).walk(file, {
  enter: {
    [ts.SyntaxKind.Identifier](node, { parent }) {
      typeOf(node.text).is<string>(true)
      if (parent && ts.isCallExpression(parent)) typeOf(parent.arguments.length).is<number>(true)
    },
  },
})

// visitor's own walk and fold
const numeric = visitor.familyOf<ts.Identifier>()('Ts', [name])
declare const identifier: ts.Identifier
visitor.walk(numeric, identifier, { enter: { [name]: (node) => node.text } }, { children: ts.forEachChild })
typeOf(visitor.fold(numeric, identifier, { [name]: (node, _texts: string[]) => node.text })).is<string>(true)
