// A typedoc plugin. It fails the build if an export, or a member of one, has no comment.
// Typedoc's own check also asks for comments inside inline types and helper types, which users cannot name.
import { Application, ReflectionKind } from 'typedoc'

const EXEMPT = ReflectionKind.Module | ReflectionKind.Reference | ReflectionKind.Constructor

/** @param {import('typedoc').DeclarationReflection} name */
const isDocumented = (name) => name.hasComment() || name.signatures?.every((signature) => signature.hasComment())

/** @param {import('typedoc').ContainerReflection} parent */
const namesIn = (parent) => (parent.children ?? []).filter((child) => !child.kindOf(EXEMPT))

/** @param {Application} app */
export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    const exported = project.children.flatMap(namesIn)
    for (const name of [...exported, ...exported.flatMap(namesIn)]) {
      if (!isDocumented(name)) app.logger.error(`${name.getFriendlyFullName()} is public, and has no comment.`)
    }
  })
}
