// Resolves every name and types every expression. docs/typing.md explains the design.
import type * as J from '../ast.js';
import type { ClassSource } from '../classfile/class-info.js';
import type { JavaProgram } from '../model/program.js';
import type { AnnotationUse } from '../model/symbols.js';
import { isIdentical } from '../model/type-equality.js';
import { annotationUses, attributeAnnotation } from './annotations.js';
import { attributeClass } from './classes.js';
import { FileScope, findQualifiedClass } from './file-scope.js';
import { Model } from './model.js';
import { postponeAnnotations, type Scope, unitScope } from './scope.js';
import { SourceClass } from './symbols/source-class.js';

export function attributeProgram(
  units: readonly J.CompilationUnit[],
  classes: ClassSource,
): JavaProgram {
  const model = new Model(classes);
  const failures = new Map<J.CompilationUnit, { offset: number; message: string }>();
  const missingPackages = new Map<string, { unit: J.CompilationUnit; offset: number }>();
  const packageAnnotations = new Map<string, readonly AnnotationUse[]>();
  const scopes = units.map((unit) => unitScope(model, new FileScope(unit, model)));

  const forEachUnit = (action: (scope: Scope, unit: J.CompilationUnit) => void): void => {
    for (const scope of scopes) {
      const { unit } = scope.file;
      if (failures.has(unit)) continue;
      model.offset = unit.start;
      try {
        action(scope, unit);
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        failures.set(unit, { offset: model.offset, message });
      }
    }
  };

  forEachUnit(enterClasses);
  forEachUnit((scope, unit) => {
    for (const { name, offset } of scope.file.missingPackages()) {
      if (!missingPackages.has(name)) missingPackages.set(name, { unit, offset });
    }
    if (unit.package?.annotations.length) {
      packageAnnotations.set(unit.package.name, annotationUses(unit.package.annotations, scope));
    }
    attributeUnit(scope, unit);
  });

  return { units, failures, missingPackages, ...questionsOf(model, packageAnnotations) };
}

/** Declarations only, with no code attributed. `unitOf` is asked for a class when it is first needed. */
export function declareOnDemand(
  unitOf: (internalName: string) => J.CompilationUnit | undefined,
  classes: ClassSource,
): JavaProgram {
  const model = new Model(classes);
  const units: J.CompilationUnit[] = [];
  model.table.loadSource = (name) => {
    const unit = unitOf(name);
    if (!unit || units.includes(unit)) return;
    units.push(unit);
    enterClasses(unitScope(model, new FileScope(unit, model)), unit);
  };
  return {
    units,
    failures: new Map(),
    missingPackages: new Map(),
    ...questionsOf(model, new Map()),
  };
}

function questionsOf(
  model: Model,
  packageAnnotations: ReadonlyMap<string, readonly AnnotationUse[]>,
): Omit<JavaProgram, 'units' | 'failures' | 'missingPackages'> {
  const { table, hierarchy, relations, members } = model;
  return {
    findClass: memoized((name) => findQualifiedClass(model, name)),
    packageAnnotations: (name) =>
      packageAnnotations.get(name) ?? table.topLevel(name, 'package-info')?.annotations ?? [],
    erasure: (type) => hierarchy.erasure(type),
    isSameType: isIdentical,
    isSubtype: (sub, sup) => relations.isSubtype(sub, sup),
    isSubclass: (sub, sup) => hierarchy.isSubclass(sub, sup),
    asSuper: (type, ancestor) => hierarchy.asSuper(type, ancestor),
    ancestors: (symbol) => hierarchy.ancestors(symbol),
    hasUnknownAncestor: (symbol) => hierarchy.hasUnknownAncestor(symbol),
    overriddenMethods: (method) => members.overriddenMethods(method),
    overridesIn: (method, other, site) => members.overridesIn(method, other, site),
    methodsNamed: (symbol, name) => members.methodsNamed(symbol, name),
    fieldNamed: (symbol, name) => members.fieldNamed(symbol, name),
    functionalMethod: (symbol) => members.functionalMethod(symbol),
  };
}

function enterClasses(scope: Scope, unit: J.CompilationUnit): void {
  for (const declaration of unit.types) {
    const symbol = new SourceClass(declaration, 'top', scope);
    // No code can name the class of a compact source file.
    if (declaration.isImplicit) continue;
    scope.model.table.addSource(symbol);
    if (!scope.file.ownClasses.has(symbol.name)) scope.file.ownClasses.set(symbol.name, symbol);
  }
}

function attributeUnit(scope: Scope, unit: J.CompilationUnit): void {
  postponeAnnotations(unit.package?.annotations ?? [], scope);
  for (const { symbol } of unit.types) if (symbol instanceof SourceClass) attributeClass(symbol);
  const pending = scope.file.pendingAnnotations;
  for (let next = pending.pop(); next; next = pending.pop()) {
    scope.model.offset = next.annotation.start;
    attributeAnnotation(next.annotation, next.scope);
  }
}

function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}
