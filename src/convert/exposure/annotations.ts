// An annotation is there for some code to read. Unless that code is known, it may do anything.
import type * as J from '../../java/ast.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import {
  configuredFamiliarity,
  familiarityOf,
  leastFamiliar,
  possibleNames,
  type Familiarity,
} from '../frameworks/familiarity.js';
import { has, hasAnyRole, qualifiedNameOf, writtenAnnotations } from '../frameworks/lookup.js';
import {
  cached,
  classOf,
  isInterface,
  isPublicOrProtected,
  isStatic,
  simpleName,
  valuesOf,
} from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { classesIn, FILLED, READ, storedFields, type Exposer } from './exposer.js';
import { exposeNamesIn } from './names.js';

export function exposeAnnotated(exposer: Exposer, symbol: ClassSymbol): void {
  // An annotation's own annotations speak of the declarations that carry it.
  if (symbol.classKind === 'annotation') return;
  const visit = <Member extends MemberSymbol>(
    carrier: Member,
    onUnknown: (name: string) => void,
    onDescribed: (name: string) => void,
  ): void => {
    for (const annotation of writtenAnnotations(carrier)) {
      const familiarity = annotationFamiliarity(exposer.project, annotation, symbol);
      if (familiarity === 'inert') continue;
      (familiarity === 'unknown' ? onUnknown : onDescribed)(`@${annotation.typeNode.name}`);
      exposeValues(exposer, annotation, familiarity);
    }
  };
  const { ledger } = exposer;
  visit(
    symbol,
    (name) => exposeClass(exposer, symbol, name),
    (name) => ledger.add(symbol, ['name', 'form'], `it has ${name}`),
  );
  // A processor writes its code into the same package, and so reaches the fields with package access.
  for (const annotation of writtenAnnotations(symbol)) {
    const type = classOf(annotation.typeNode.type);
    if (!type || isRetainedAtRunTime(type)) continue;
    if (annotationFamiliarity(exposer.project, annotation, symbol) !== 'unknown') continue;
    for (const field of storedFields(symbol))
      ledger.add(field, ['form'], `${symbol.name} has @${type.name}`);
  }
  for (const field of symbol.fields) {
    visit(
      field,
      (name) => exposeField(exposer, field, name),
      (name) => ledger.add(field, ['name', 'form'], `it has ${name}`),
    );
  }
  for (const method of [...symbol.methods, ...symbol.constructors]) {
    for (const carrier of [method, ...method.parameters]) {
      const subject = carrier === method ? 'it' : `its parameter ${carrier.name}`;
      visit(
        carrier,
        (name) => exposeMethod(exposer, method, `${subject} has ${name}`, name),
        (name) => {
          ledger.add(
            method,
            isStatic(method) ? ['name', 'form'] : ['name'],
            `${subject} has ${name}`,
          );
          if (!isStatic(method)) ledger.add(symbol, ['form'], `a member has ${name}`);
        },
      );
    }
  }
}

function exposeClass(exposer: Exposer, symbol: ClassSymbol, annotation: string): void {
  const because = `${symbol.name} has ${annotation}`;
  exposer.useMembers(symbol, because);
  exposer.construct(symbol, because);
  exposer.subclass(symbol, because);
  // A class whose state is all hidden and final is a service, and what it holds is no data.
  const visible = storedFields(symbol).filter((field) => isVisibleState(exposer, field));
  if (visible.length > 0) exposer.data(symbol.thisType, FILLED, because);
  for (const each of symbol.constructors)
    exposer.ledger.add(each, ['name', 'signature', 'annotations'], because);
  // What a bean factory takes and makes are beans, and no data.
  for (const method of symbol.methods.filter(
    (each) => isPublicOrProtected(each) && !has(each, 'manages'),
  ))
    exposeSignature(exposer, method);
}

function isVisibleState(exposer: Exposer, field: VariableSymbol): boolean {
  if (writtenAnnotations(field).some((each) => hasAnyRole(qualifiedNameOf(each)))) return false;
  if (!field.modifiers.has('final') || isPublicOrProtected(field)) return true;
  return exposer
    .membersNamed(field.name)
    .some((each) => each !== field && each.owner === field.owner);
}

function exposeField(exposer: Exposer, field: VariableSymbol, annotation: string): void {
  const { owner } = field;
  exposer.access(field, `it has ${annotation}`);
  if (isStatic(field)) return;
  const because = `${owner.name}.${field.name} has ${annotation}`;
  exposer.ledger.add(owner, ['name'], because);
  exposer.construct(owner, because);
  // A library can inject an implementation of the project's interface, but cannot make one up.
  const type = classOf(field.type);
  if (!type?.declaration || !isInterface(type)) exposer.data(field.type, FILLED, because);
  // A mapper that is told of one field often takes the others unasked.
  for (const other of storedFields(owner))
    exposer.ledger.add(
      other,
      ['name', 'boxing', 'writable', ...(isPublicOrProtected(other) ? (['form'] as const) : [])],
      because,
    );
}

function exposeMethod(
  exposer: Exposer,
  method: MethodSymbol,
  because: string,
  annotation: string,
): void {
  const { owner } = method;
  exposer.call(method, because);
  exposeSignature(exposer, method);
  const ofOwner = `${owner.name}.${method.isConstructor ? owner.name : method.name} has ${annotation}`;
  exposer.ledger.add(owner, ['name'], ofOwner);
  if (isStatic(method)) return;
  exposer.construct(owner, ofOwner);
  // An interceptor is a subclass, and its fields are empty, so it has to pass on every call.
  if (!method.isConstructor && !method.modifiers.has('private')) exposer.subclass(owner, ofOwner);
}

/** The caller makes the arguments, and reads the result. */
function exposeSignature(exposer: Exposer, method: MethodSymbol): void {
  if (method.modifiers.has('abstract') || method.isConstructor) return;
  const because = `it is in the signature of ${method.owner.name}.${method.name}`;
  exposer.data(method.returnType, READ, because);
  for (const { type } of method.parameters) exposer.data(type, FILLED, because);
}

function exposeValues(exposer: Exposer, annotation: J.Annotation, familiarity: Familiarity): void {
  const because = `@${annotation.typeNode.name} names it`;
  for (const value of annotation.args.flatMap((each) => valuesOf(each.value))) {
    if (value.kind === 'Annotation') exposeValues(exposer, value, familiarity);
    else if (value.kind === 'ClassLiteral') {
      for (const symbol of classesIn(value.typeNode.type)) {
        exposer.ledger.add(symbol, ['form'], because);
        if (familiarity !== 'unknown') continue;
        exposer.construct(symbol, because);
        exposer.useMembers(symbol, because);
      }
    } else if (familiarity === 'unknown' && 'constant' in value)
      exposeNamesIn(exposer, value.constant, because);
  }
}

export function annotationFamiliarity(
  project: Project,
  annotation: J.Annotation,
  { unit }: ClassSymbol,
): Familiarity {
  const name = qualifiedNameOf(annotation);
  const type = classOf(annotation.typeNode.type);
  if (type?.declaration)
    return configuredFamiliarity(project, name) ?? ofOwnAnnotation(project, type);
  if (name.startsWith('java.lang.')) return 'inert';
  const names = type || !unit ? [name] : possibleNames(project, name, unit);
  const answers = names.map((each) => familiarityOf(project, 'annotations', each));
  // Of several packages that it may come from, one whose table lists it is the one.
  return names.length > 1 && names.some(hasAnyRole) ? 'described' : leastFamiliar(answers);
}

const own = new WeakMap<Project, Map<ClassSymbol, Familiarity>>();

/** One of the project's own is as known as those that it carries. With none, its retention tells. */
function ofOwnAnnotation(project: Project, type: ClassSymbol): Familiarity {
  const known = cached(own, project, () => new Map<ClassSymbol, Familiarity>());
  return cached(known, type, () => {
    // It may carry itself.
    known.set(type, 'inert');
    const carried = leastFamiliar(
      writtenAnnotations(type).map((each) => annotationFamiliarity(project, each, type)),
    );
    if (carried !== 'inert') return carried;
    const { classes } = project.usage;
    if (!isRetainedAtRunTime(type)) {
      const processor = project.program.findClass('javax.annotation.processing.Processor');
      return processor && classes.some((each) => project.program.isSubclass(each, processor))
        ? 'unknown'
        : 'inert';
    }
    const isPointcut = classes.some(
      (each) => has(each, 'advises') && each.unit?.source.text.includes(type.name),
    );
    return isPointcut ? 'described' : 'unknown';
  });
}

export function isRetainedAtRunTime({ annotations }: ClassSymbol): boolean {
  return annotations.some(
    ({ name, enumValues }) => simpleName(name) === 'Retention' && enumValues.includes('RUNTIME'),
  );
}
