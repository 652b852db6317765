// A typedoc plugin. The comments are written for an editor's hover, and this makes whole pages of them.
import { CommentTag, Converter, ReflectionKind } from 'typedoc'

const text = (words) => ({ kind: 'text', text: words })

/** Typedoc puts a one-line example in a code block, and would show the backticks around it. */
function dropBackticks({ content }) {
  for (const part of content) part.text = part.text.replace(/^(```ts\n)`(.*)`(\n```)$/, '$1$2$3')
}

/** A list of a builder's methods, each with a link and what it does. */
function stepsOf(builder) {
  const items = builder.children.flatMap((step) => [
    text('- '),
    { kind: 'inline-tag', tag: '@linkcode', text: step.name, target: step },
    text(': '),
    ...(step.comment ?? step.signatures[0].comment).summary,
    text('\n'),
  ])
  return new CommentTag('@steps', items)
}

/** `family` and `operation` are constants, whose type holds what there is to say about calling them. */
function describeCall(constant) {
  const signature = constant.type?.reflection?.signatures?.findLast(({ comment }) => comment?.getTag('@example'))
  if (!signature || constant.comment?.getTag('@example')) return
  constant.comment = signature.comment.clone()
  const result = signature.type.reflection
  if (result?.name === 'OperationBuilder') constant.comment.blockTags.push(stepsOf(result))
}

/** @param {import('typedoc').Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const { comment } of Object.values(project.reflections)) comment?.getTags('@example').forEach(dropBackticks)
    project.getReflectionsByKind(ReflectionKind.Variable).forEach(describeCall)
  })
}
