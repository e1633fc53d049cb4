// Adds the members that Lombok would generate to the Java tree, so that they resolve and convert
// like any others, and takes its annotations away.
import type * as J from '../../java/ast.js';
import { parseJava } from '../../java/syntax/parse.js';
import { forEachChild, walk } from '../../java/walk.js';
import { SourceFile } from '../../text/source-file.js';
import type { ProjectFacts } from '../api.js';
import { accessors, builder, constructors, loggers } from './members.js';
import { Lombok, nullCheck, targetOf, type Field, type Target } from './model.js';
import { equalityMethods, toStringMethod } from './value-methods.js';

const isLombokImport = ({ name }: J.ImportDecl): boolean => /^lombok\b/.test(name);

export const usesLombok = (unit: J.CompilationUnit): boolean =>
  unit.imports.some(isLombokImport) || unit.source.text.includes('@lombok.');

/** Returns the error of each unit that has an annotation with no expansion. */
export function expandAllLombok(
  units: readonly J.CompilationUnit[],
  _facts: ProjectFacts | undefined,
): Map<J.CompilationUnit, unknown> {
  const annotated = units.filter(usesLombok);
  const extended = extendedClassNames(annotated.length > 0 ? units : []);
  const errors = new Map<J.CompilationUnit, unknown>();
  for (const unit of annotated) {
    try {
      expandLombok(unit, extended);
    } catch (error) {
      errors.set(unit, error);
    }
  }
  return errors;
}

/** Throws for what it cannot expand, but only after expanding the rest, which other files may need. */
export function expandLombok(unit: J.CompilationUnit, extendedNames: ReadonlySet<string>): void {
  const lombok = new Lombok(unit);
  const annotated: (J.Node & { annotations: J.Annotation[] })[] = [];
  const visit = (node: J.Node, outerName: string): void => {
    const name = node.kind === 'ClassDecl' ? outerName + node.name : undefined;
    forEachChild(node, (child) => visit(child, name === undefined ? outerName : `${name}.`));
    if ('annotations' in node && node.annotations.length > 0) annotated.push(node);
    if (node.kind === 'LocalDecl') expandVal(lombok, node);
    else if (node.kind === 'MethodDecl') checkParameters(lombok, node);
    else if (node.kind === 'ClassDecl' && name)
      expandClass(lombok, node, name, extendedNames.has(node.name));
  };
  visit(unit, '');
  for (const node of annotated)
    for (const annotation of node.annotations) lombok.check(annotation, node);
  for (const node of annotated)
    node.annotations = node.annotations.filter((each) => !lombok.nameOf(each));
  unit.imports = unit.imports.filter((each) => !isLombokImport(each));
}

function expandClass(
  lombok: Lombok,
  declaration: J.ClassDecl,
  name: string,
  isExtended: boolean,
): void {
  if (lombok.find(declaration, 'Value')) freeze(declaration);
  const target = targetOf(lombok, declaration);
  const defaults = takeDefaults(target);
  const members = [
    ...constructors(target, defaults),
    ...accessors(target),
    ...equalityMethods(target, isExtended),
    ...toStringMethod(target, name),
    ...builder(target, defaults),
  ];
  declaration.members = [
    ...parseMembers(declaration, loggers(target)),
    ...declaration.members,
    ...parseMembers(declaration, members),
  ];
}

/** `@Value` makes the class final, and its fields private and final. */
function freeze(declaration: J.ClassDecl): void {
  declaration.modifiers.push('final');
  for (const member of declaration.members) {
    if (member.kind !== 'FieldDecl' || member.modifiers.includes('static')) continue;
    const hasAccess = member.modifiers.some(
      (each) => each === 'public' || each === 'protected' || each === 'private',
    );
    member.modifiers.push('final', ...(hasAccess ? [] : (['private'] as const)));
  }
}

function takeDefaults({ lombok, fields }: Target): Map<Field, string> {
  const defaults = new Map<Field, string>();
  for (const field of fields) {
    const { initializer } = field.declarator;
    if (!initializer || !lombok.find(field.declaration, 'Builder.Default')) continue;
    defaults.set(field, lombok.text(initializer));
    field.declarator.initializer = undefined;
  }
  return defaults;
}

function expandVal({ unit }: Lombok, local: J.LocalDecl): void {
  const isImported = unit.imports.some(({ name }) => name === 'lombok.val' || name === 'lombok');
  for (const declarator of isImported ? local.declarators : []) {
    if (declarator.typeNode?.kind === 'NamedTypeNode' && declarator.typeNode.name === 'val')
      declarator.typeNode = undefined;
  }
}

function checkParameters(lombok: Lombok, method: J.MethodDecl): void {
  const checked = method.parameters.filter(
    (each) => lombok.find(each, 'NonNull') && each.typeNode?.kind !== 'PrimitiveTypeNode',
  );
  if (!method.body || checked.length === 0) return;
  const [holder] = parseMembers(method, [
    `{ ${checked.map(({ name }) => nullCheck(name)).join(' ')} }`,
  ]);
  const { statements } = method.body;
  if (holder?.kind === 'Initializer')
    statements.splice(
      statements[0]?.kind === 'ConstructorCall' ? 1 : 0,
      0,
      ...holder.body.statements,
    );
}

/** Parses generated members, and places them where `at` ends. */
function parseMembers(at: J.ClassDecl | J.MethodDecl, texts: readonly string[]): J.Member[] {
  if (texts.length === 0) return [];
  const name = at.kind === 'ClassDecl' ? at.name : 'Generated';
  const members =
    parseJava(new SourceFile('Generated.java', `class ${name} {\n\n${texts.join('\n\n')}\n}`))
      .types[0]?.members ?? [];
  for (const member of members) {
    member.blankLineBefore = true;
    walk(member, (node) => {
      node.start = node.end = at.end - 1;
    });
  }
  return members;
}

/** Whether a class has a subclass decides if its `equals` must ask `canEqual`. */
export function extendedClassNames(units: readonly J.CompilationUnit[]): Set<string> {
  const names = new Set<string>();
  for (const unit of units) {
    walk(unit, (node) => {
      if (node.kind === 'ClassDecl' && node.superclass) names.add(node.superclass.name);
    });
  }
  return names;
}
