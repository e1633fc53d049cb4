// The classes that get a subclass at run time: from a container, an ORM or a mocking library.
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import type { Project } from '../program/project.js';
import { cached, classOf, simpleName } from '../program/java-types.js';
import type { Usage } from '../program/usage.js';
import { has, hasAnnotationThat, isForRunTime, textsOf, writtenAnnotations } from './lookup.js';
import { reflectionOf } from './reflection.js';

/** A bean's other annotations may be what some library's advice looks for. */
const WITHOUT_ADVICE =
  /^(org\.springframework|org\.aspectj|javax|jakarta|dagger|com\.fasterxml|io\.swagger)\.|^\w+$/;

const known = new WeakMap<Usage, ReadonlySet<ClassSymbol>>();

/** With their supertypes, whose methods the subclass overrides too. */
function proxiedTypes(project: Project): ReadonlySet<ClassSymbol> {
  const { usage, program } = project;
  return cached(known, usage, () => {
    const hasAspects = usage.classes.some((symbol) => has(symbol, 'advises'));
    const products = usage.classes
      .flatMap(({ methods }) => methods.filter((method) => has(method, 'manages')))
      .map(({ returnType }) => classOf(returnType));
    const beans = new Set(products);
    const isProxied = (symbol: ClassSymbol): boolean => {
      const lineage = [symbol, ...program.ancestors(symbol)].filter((each) => each.declaration);
      if (reflectionOf(usage).isMocked(symbol) || lineage.some(asksForProxy)) return true;
      if (has(symbol, 'advises') || !(beans.has(symbol) || has(symbol, 'manages'))) return false;
      return hasAspects || lineage.some(({ methods }) => methods.some(mayBeAdvised));
    };
    const proxied = usage.classes.filter((each) => !each.modifiers.has('final') && isProxied(each));
    return new Set(proxied.flatMap((symbol) => [symbol, ...program.ancestors(symbol)]));
  });
}

function asksForProxy(symbol: ClassSymbol): boolean {
  if (symbol.methods.some((method) => has(method, 'tests'))) return false;
  const declines = writtenAnnotations(symbol).some(
    (annotation) => textsOf(annotation, 'proxyBeanMethods')[0] === 'false',
  );
  return (
    (!declines && has(symbol, 'proxies')) ||
    symbol.methods.some((method) => has(method, 'proxies') && !has(method, 'manages'))
  );
}

const mayBeAdvised = ({ annotations }: MethodSymbol): boolean =>
  annotations.some(({ name }) => isForRunTime(name) && !WITHOUT_ADVICE.test(name));

/** A proxy or a mock stands for it, be it a class or an interface. */
export function isProxied(project: Project, symbol: ClassSymbol): boolean {
  return proxiedTypes(project).has(symbol);
}

export function isSubclassedAtRunTime(project: Project, symbol: ClassSymbol): boolean {
  if (symbol.modifiers.has('final') || symbol.classKind !== 'class') return false;
  if (symbol.nesting === 'anonymous') return false;
  return isProxied(project, symbol) || isOpenedByPlugin(project, symbol);
}

/** The build's all-open plugin makes the class and its members open. */
export function isOpenedByPlugin({ facts, program }: Project, symbol: ClassSymbol): boolean {
  const names = facts.allOpen?.get(symbol.unit?.source.path ?? '');
  if (!names || symbol.classKind !== 'class') return false;
  const opens = (name: string): boolean =>
    names.some((listed) =>
      listed.includes('.') && name.includes('.')
        ? listed === name
        : simpleName(listed) === simpleName(name) && /^(\w+$|org\.springframework\.)/.test(name),
    );
  return [symbol, ...program.ancestors(symbol)].some((each) => hasAnnotationThat(each, opens));
}

/**
 * The rules need to see what is open, so the modifier is only taken off after them. Under the
 * plugin it is `final` that has to be written.
 */
export function dropImpliedOpen(file: K.File): void {
  const invert = (node: { modifiers: K.Modifier[] }): void => {
    const isFinal = node.modifiers.every(
      (each) => !/^(open|abstract|sealed|override|private|final|const)$/.test(each),
    );
    node.modifiers = node.modifiers.filter((each) => each !== 'open');
    if (isFinal) node.modifiers.push('final');
  };
  walk(file, (node) => {
    if (node.kind !== 'Class' || !node.symbol?.isOpenedByPlugin || node.keyword !== 'class') return;
    const members = node.members.filter(
      (each) => each.kind === 'Function' || each.kind === 'Property',
    );
    const properties = node.primaryConstructor?.parameters.filter(({ binding }) => binding) ?? [];
    [node, ...properties, ...members].forEach(invert);
  });
}
