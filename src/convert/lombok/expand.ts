// Adds the members that Lombok would generate to the Java tree, so that they resolve and convert
// like any others, and takes its annotations away.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import type { Modifier } from '../../java/model/symbols.js';
import { parseJava } from '../../java/syntax/parse.js';
import { forEachChild } from '../../java/walk.js';
import { SourceError } from '../../text/diagnostic.js';
import type { ConversionRequest } from '../api.js';
import { addCleanups, addLocks, checkParameters } from './bodies.js';
import { builders } from './builder.js';
import { LombokConfig } from './config.js';
import { delegateKey, type Delegates, delegatesOf, type Delegation } from './delegates.js';
import { parseMembers } from './generated.js';
import { accessors, constructors, fieldNames, loggers } from './members.js';
import { Lombok, targetOf, type Field, type Target } from './model.js';
import { superBuilder } from './super-builder.js';
import { surveyOf, UNSEEN_CALLERS } from './survey.js';
import { equalityMethods, toStringMethod } from './value-methods.js';

const isLombokImport = ({ name }: J.ImportDecl): boolean => /^lombok\b/.test(name);

const usesLombok = (unit: J.CompilationUnit): boolean =>
  unit.imports.some(isLombokImport) || unit.source.text.includes('@lombok.');

/** Returns the error of each unit that has an annotation with no expansion. `resolve` attributes a copy of the units. */
export function expandAllLombok(
  units: readonly J.CompilationUnit[],
  { facts, keepApi }: Pick<ConversionRequest, 'facts' | 'keepApi'>,
  resolve: (copies: readonly J.CompilationUnit[]) => JavaProgram,
): Map<J.CompilationUnit, unknown> {
  const errors = new Map<J.CompilationUnit, unknown>();
  const annotated = units.filter(usesLombok);
  if (annotated.length === 0) return errors;
  const survey = keepApi ? UNSEEN_CALLERS : surveyOf(units);
  const expand = (unit: J.CompilationUnit, delegates: Delegates): Delegation[] => {
    const config = new LombokConfig(facts?.lombokConfig?.get(unit.source.path));
    const delegations: Delegation[] = [];
    try {
      expandUnit(new Lombok(unit, config, survey), delegates, delegations);
    } catch (error) {
      if (units.includes(unit)) errors.set(unit, error);
    }
    return delegations;
  };
  let delegates: Delegates = new Map();
  if (annotated.some(({ source }) => /@(lombok\.[\w.]*)?Delegate\b/.test(source.text))) {
    const copies = units.map(({ source }) => parseJava(source));
    const delegations = copies.filter(usesLombok).flatMap((copy) => expand(copy, delegates));
    // Its class literals are to be resolved.
    for (const { member, annotation } of delegations) member.annotations.push(annotation);
    delegates = delegatesOf(resolve(copies), delegations);
  }
  for (const unit of annotated) expand(unit, delegates);
  return errors;
}

/** Throws for an unknown annotation only after expanding the rest, which other files may need. */
function expandUnit(lombok: Lombok, delegates: Delegates, delegations: Delegation[]): void {
  const { unit } = lombok;
  const annotated: (J.Node & { annotations: J.Annotation[] })[] = [];
  let failure: SourceError | undefined;
  const visit = (node: J.Node, outers: readonly J.ClassDecl[]): void => {
    const inner = node.kind === 'ClassDecl' ? [...outers, node] : outers;
    forEachChild(node, (child) => visit(child, inner));
    if (node.kind === 'FieldDecl' || node.kind === 'MethodDecl') {
      const [annotation, owner] = [lombok.find(node, 'Delegate'), outers.at(-1)];
      if (annotation && owner) delegations.push({ unit, owner, member: node, annotation });
    }
    if ('annotations' in node && node.annotations.length > 0) annotated.push(node);
    if (node.kind === 'LocalDecl') node.declarators.forEach((each) => expandVal(unit, each));
    else if (node.kind === 'ForEach') expandVal(unit, node.variable);
    else if (node.kind === 'Block') addCleanups(lombok, node.statements);
    else if (node.kind === 'SwitchCase') addCleanups(lombok, node.body);
    else if (node.kind === 'MethodDecl') checkParameters(lombok, node);
    else if (node.kind === 'ClassDecl') {
      expandClass(lombok, node, outers);
      const forwarded = delegates.get(delegateKey(unit, node)) ?? [];
      if (forwarded instanceof SourceError) failure = forwarded;
      else node.members.push(...parseMembers(node, forwarded));
    }
  };
  visit(unit, []);
  if (failure) throw failure;
  lombok.config.refuseUnsupported(unit.imports.find(isLombokImport)?.start ?? 0);
  for (const node of annotated)
    for (const annotation of node.annotations) lombok.check(annotation, node);
  for (const node of annotated)
    node.annotations = node.annotations.filter((each) => !lombok.nameOf(each));
  unit.imports = unit.imports.filter((each) => !isLombokImport(each));
}

function expandClass(
  lombok: Lombok,
  declaration: J.ClassDecl,
  outers: readonly J.ClassDecl[],
): void {
  applyModifiers(lombok, declaration);
  const target = targetOf(lombok, declaration, outers);
  const defaults = takeDefaults(target);
  const makers = constructors(target, defaults);
  if (lombok.find(declaration, 'UtilityClass')) makers.push(`private ${declaration.name}() {}`);
  const methods = [...accessors(target), ...equalityMethods(target), ...toStringMethod(target)];
  const written = new Set(declaration.members);
  const forBuilders = [
    ...builders(target, defaults),
    ...superBuilder(target, defaults),
    ...fieldNames(target),
  ];
  const builderClasses = declaration.members.filter((member) => !written.has(member));
  declaration.members = [
    ...parseMembers(declaration, [...loggers(target), ...addLocks(target)]),
    ...written,
    ...parseMembers(declaration, [...makers, ...methods, ...forBuilders]),
    ...builderClasses,
  ];
  refuseCheckedComponents(lombok, declaration);
}

function refuseCheckedComponents(lombok: Lombok, { recordComponents }: J.ClassDecl): void {
  const checked = recordComponents.find((component) => lombok.find(component, 'NonNull'));
  if (!checked) return;
  throw new SourceError(
    "Lombok's @NonNull on a record's component cannot be converted.",
    checked.start,
    'Check the value in a compact constructor.',
  );
}

/** `@Value`, `@FieldDefaults` and `@UtilityClass` stand for modifiers. */
function applyModifiers(lombok: Lombok, declaration: J.ClassDecl): void {
  const [value, defaults, utility] = ['Value', 'FieldDefaults', 'UtilityClass'].map((name) =>
    lombok.find(declaration, name),
  );
  const add = ({ modifiers }: Pick<J.FieldDecl, 'modifiers'>, modifier: Modifier): void =>
    void (modifiers.includes(modifier) || modifiers.push(modifier));
  if ((value ?? utility) && !lombok.find(declaration, 'NonFinal')) add(declaration, 'final');
  const level = lombok.values(defaults, 'level')
    ? lombok.access(defaults, 'level')
    : value && 'private';
  const access = ACCESS.find((each) => each === level);
  const isFinal = value !== undefined || lombok.flag(defaults, 'makeFinal');
  for (const member of declaration.members) {
    if (utility && member.kind !== 'Initializer') add(member, 'static');
    if (member.kind !== 'FieldDecl' || member.modifiers.includes('static')) continue;
    if (access && !ACCESS.some((each) => member.modifiers.includes(each))) add(member, access);
    if (isFinal && !lombok.find(member, 'NonFinal')) add(member, 'final');
  }
}

const ACCESS = ['public', 'protected', 'private'] as const;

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

function expandVal({ imports }: J.CompilationUnit, variable: J.Declarator | J.Parameter): void {
  const type = variable.typeNode;
  if (type?.kind !== 'NamedTypeNode' || type.name !== 'val') return;
  const isImported = imports.some(({ name }) => name === 'lombok.val' || name === 'lombok');
  if (isImported || type.qualifier?.name === 'lombok') variable.typeNode = undefined;
}
