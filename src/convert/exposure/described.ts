// What the frameworks that have a table need, by the roles of their annotations.
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import { isOpenedByPlugin } from '../frameworks/all-open.js';
import { isInflatingConstructor, mayFindNothing, receivesNull } from '../frameworks/arguments.js';
import {
  frameworksOf,
  has,
  hasRole,
  isForRunTime,
  qualifiedNameOf,
  textsOf,
  writtenAnnotations,
} from '../frameworks/lookup.js';
import { FRAMEWORKS } from '../frameworks/registry.js';
import { cached, classOf, isPublicOrProtected, isStatic } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { FILLED_AS_DESCRIBED, isGetter, READ_AS_DESCRIBED, type Exposer } from './exposer.js';
import { exposeToPickyLibraries } from './rejections.js';

export function exposeAsDescribed(exposer: Exposer, symbol: ClassSymbol): void {
  const { project } = exposer;
  const parameters = symbol.constructors.flatMap((each) => each.parameters);
  const methods = [...symbol.methods, ...symbol.constructors];
  const binder = [symbol, ...symbol.fields, ...methods, ...parameters].find((each) =>
    has(each, 'binds'),
  );
  if (binder) exposer.data(symbol.thisType, FILLED_AS_DESCRIBED, `a framework maps ${symbol.name}`);
  if (isProxied(exposer, symbol))
    exposer.subclass(symbol, `a framework makes a proxy of ${symbol.name}`);
  if (isOpenedByPlugin(project, symbol)) {
    for (const each of [symbol, ...symbol.methods])
      exposer.ledger.add(each, ['open'], 'the all-open plugin opens it');
  }
  for (const field of symbol.fields) exposeField(exposer, field);
  for (const method of methods) exposeMethod(exposer, method);
  const staticNames = frameworksOf(symbol.unit).flatMap((each) => each.staticNames ?? []);
  for (const member of [...symbol.fields, ...symbol.methods]) {
    const isConventional =
      staticNames.includes(member.name) ||
      (member.kind === 'variable' &&
        FRAMEWORKS.some((each) => each.staticNames?.includes(member.name)));
    if (isConventional && isStatic(member))
      exposer.ledger.add(member, ['name', 'form'], 'a framework looks for this name');
  }
}

function exposeField(exposer: Exposer, field: VariableSymbol): void {
  const { ledger } = exposer;
  if (has(field, 'injects')) ledger.add(field, ['writable'], 'it is injected');
  if (has(field, 'matchesExactly')) ledger.add(field, ['signature'], 'it is injected by its type');
  // Hibernate makes no proxy of a class with a final getter.
  if (!isStatic(field) && has(field.owner, 'persists'))
    ledger.add(field, ['form'], 'it is persisted');
  exposeMock(exposer, field);
}

function exposeMock(exposer: Exposer, variable: VariableSymbol): void {
  const mocked = has(variable, 'mocks') ? classOf(variable.type) : undefined;
  if (mocked) exposer.subclass(mocked, `a test mocks ${mocked.name}`);
}

function exposeMethod(exposer: Exposer, method: MethodSymbol): void {
  const { ledger, project } = exposer;
  const { owner } = method;
  const isExact = has(method, 'matchesExactly');
  if (isExact) ledger.add(method, ['signature', 'annotations'], 'it is injected by its types');
  if (method.isConstructor && isInflatingConstructor(method))
    ledger.add(method, ['form'], 'a layout inflater calls it');
  if (mayFindNothing(project, method)) ledger.add(method, ['nulls'], 'its query may find nothing');
  if (
    isGetter(method) &&
    has(owner, 'persists') &&
    !method.modifiers.has('private') &&
    !isPublicOrProtected(method)
  )
    ledger.add(method, ['name'], 'a proxy of the entity overrides it');

  const because = `it is in the signature of ${owner.name}.${method.name}`;
  const isHandler = has(method, 'handles');
  if (has(method, 'fetches')) {
    exposer.data(method.returnType, FILLED_AS_DESCRIBED, because);
    const bodies = method.parameters.filter((each) => has(each, 'fills')).map(({ type }) => type);
    for (const type of [method.returnType, ...bodies]) exposeToPickyLibraries(exposer, type);
  }
  if (
    isHandler ||
    has(method, 'responds') ||
    (has(owner, 'responds') && method.annotations.some(({ name }) => isForRunTime(name)))
  )
    exposer.data(method.returnType, READ_AS_DESCRIBED, because);
  for (const parameter of method.parameters) {
    if (isHandler || has(parameter, 'fills'))
      exposer.data(parameter.type, FILLED_AS_DESCRIBED, because);
    if (receivesNull(method, parameter))
      ledger.add(parameter, ['nulls'], 'its framework may pass null');
    if (has(parameter, 'matchesExactly'))
      ledger.add(parameter, ['signature'], 'its framework reads its type');
    exposeMock(exposer, parameter);
  }
  exposeFactories(exposer, method);
}

/** `@MethodSource("cases")` names a method, and by default the one with the test's own name. */
function exposeFactories(exposer: Exposer, test: MethodSymbol): void {
  for (const annotation of writtenAnnotations(test)) {
    if (!hasRole(qualifiedNameOf(annotation), 'namesFactory')) continue;
    const texts = textsOf(annotation, 'value');
    for (const text of texts.length > 0 ? texts : [test.name]) {
      const name = text.replace(/^.*#|\(.*$/g, '');
      for (const factory of exposer.membersNamed(name).filter((each) => each.name === name))
        exposer.ledger.add(
          factory,
          isStatic(factory) ? ['name', 'form'] : ['name'],
          `@${annotation.typeNode.name} names it`,
        );
    }
  }
}

interface Container {
  readonly hasAspects: boolean;
  /** The classes that factory methods make. */
  readonly products: ReadonlySet<ClassSymbol | undefined>;
}

const containers = new WeakMap<Project, Container>();

function containerOf(project: Project): Container {
  const { classes } = project.usage;
  return cached(containers, project, () => ({
    hasAspects: classes.some((symbol) => has(symbol, 'advises')),
    products: new Set(
      classes
        .flatMap(({ methods }) => methods.filter((method) => has(method, 'manages')))
        .map(({ returnType }) => classOf(returnType)),
    ),
  }));
}

function isProxied(exposer: Exposer, symbol: ClassSymbol): boolean {
  if (exposer.lineageOf(symbol).some(asksForProxy)) return true;
  const { hasAspects, products } = containerOf(exposer.project);
  return hasAspects && !has(symbol, 'advises') && (products.has(symbol) || has(symbol, 'manages'));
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
