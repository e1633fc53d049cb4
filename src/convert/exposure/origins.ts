// Follows a value back to where it was made, through the places that forget its class: an `Object`,
// a `T`, a `Class<?>` or a `Map<String, Object>`.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { forEachChild } from '../../java/walk.js';
import { isInJdk } from '../jdk/reflection.js';
import {
  cached,
  isClass,
  isObject,
  isString,
  lacksTypeArguments,
  variableOf,
} from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { classesIn } from './exposer.js';

const STORES = /^(add|addAll|addFirst|addLast|offer|push|put|putAll|putIfAbsent|set)$/;

export class Origins {
  private readonly stored = new Map<VariableSymbol, J.Expr[]>();
  private readonly followed = new Map<unknown, Set<VariableSymbol | MethodSymbol>>();

  constructor(
    private readonly project: Project,
    calls: readonly J.Call[],
  ) {
    for (const { receiver, name, args } of calls) {
      const holder = receiver && STORES.test(name) ? variableOf(receiver) : undefined;
      if (holder) cached(this.stored, holder, () => []).push(...args);
    }
  }

  /**
   * `start` and all that may flow into it. What was followed once for the same `purpose` is not
   * followed again, which keeps the whole search linear.
   */
  of(start: J.Expr, purpose: unknown, followsText = false): J.Expr[] {
    const followed = cached(this.followed, purpose, () => new Set<VariableSymbol | MethodSymbol>());
    const isNew = (symbol: VariableSymbol | MethodSymbol): boolean =>
      !followed.has(symbol) && Boolean(followed.add(symbol));
    const found = [start];
    for (const expr of found) {
      const isOpen = followsText
        ? isString(expr.type) && expr.constant === undefined
        : forgets(expr.type);
      if (isOpen) for (const each of this.sourcesOf(expr, isNew)) found.push(each);
    }
    return found;
  }

  /** The project's classes that the value may be, hold or stand for. */
  classesOf(start: J.Expr, purpose: unknown): ClassSymbol[] {
    return this.of(start, purpose).flatMap(({ type }) => classesIn(type));
  }

  private sourcesOf(
    expr: J.Expr,
    isNew: (symbol: VariableSymbol | MethodSymbol) => boolean,
  ): readonly J.Expr[] {
    switch (expr.kind) {
      case 'Name':
      case 'FieldAccess': {
        const variable = variableOf(expr);
        return variable && isNew(variable) ? this.valuesOf(variable) : [];
      }
      case 'Call': {
        const method = expr.resolved?.method;
        if (method?.declaration) return isNew(method) ? returnedBy(method) : [];
        if (method && !isInJdk(method.owner) && !isContainerFactory(method)) return [];
        return expr.receiver ? [expr.receiver, ...expr.args] : expr.args;
      }
      case 'New':
        return expr.resolved?.method.declaration ? [] : expr.args;
      case 'NewArray':
        return expr.elements ?? [];
      case 'ArrayAccess':
        return [expr.array];
      case 'Cast':
        return [expr.operand];
      case 'Assign':
        return [expr.value];
      case 'Conditional':
        return [expr.then, expr.otherwise];
      default:
        return [];
    }
  }

  private valuesOf(variable: VariableSymbol): J.Expr[] {
    const { declaration } = variable;
    const initializer = declaration?.kind === 'Declarator' ? declaration.initializer : undefined;
    const assigned = this.project.usage
      .writesOf(variable)
      .flatMap(({ node }) => (node.kind === 'Assign' ? node.value : []));
    return [
      ...(initializer ? [initializer] : []),
      ...assigned,
      ...(this.stored.get(variable) ?? []),
      ...this.argumentsFor(variable),
    ];
  }

  private argumentsFor(parameter: VariableSymbol): J.Expr[] {
    if (parameter.role !== 'parameter') return [];
    const { program, usage } = this.project;
    const { methods, constructors } = parameter.owner;
    const method = [...methods, ...constructors].find((each) =>
      each.parameters.includes(parameter),
    );
    if (!method) return [];
    const index = method.parameters.indexOf(parameter);
    const isRest = method.isVarargs && index === method.parameters.length - 1;
    return [method, ...(method.isConstructor ? [] : program.overriddenMethods(method))]
      .flatMap((each) => usage.usesOf(each))
      .flatMap(({ node }) => {
        const isCall = 'resolved' in node && node.kind !== 'MethodRef';
        return isCall ? node.args.slice(index, isRest ? undefined : index + 1) : [];
      });
  }
}

/** A value of this type may be, hold or stand for an instance of a class that it does not name. */
export function forgets(type: JavaType | undefined): boolean {
  switch (type?.kind) {
    case 'class':
      return (
        isObject(type) ||
        isClass(type, 'java.io.Serializable') ||
        isClass(type, 'java.lang.reflect.Type') ||
        (!type.symbol.declaration && (lacksTypeArguments(type) || type.args.some(forgets)))
      );
    case 'array':
      return forgets(type.element);
    case 'wildcard':
      return type.variance !== 'extends' || forgets(type.bound);
    case 'captured':
      return forgets(type.wildcard);
    case 'variable':
      return type.symbol.bounds.every(
        (bound) => isObject(bound) || isClass(bound, 'java.io.Serializable'),
      );
    default:
      return false;
  }
}

export const isClassObject = (type: JavaType | undefined): boolean =>
  isClass(type?.kind === 'array' ? type.element : type, 'java.lang.Class');

/** Such as `ImmutableMap.of`. */
function isContainerFactory({ name, modifiers }: MethodSymbol): boolean {
  return modifiers.has('static') && /^(of|copyOf|just|new\w+)$/.test(name);
}

function returnedBy({ declaration }: MethodSymbol): J.Expr[] {
  const values: J.Expr[] = [];
  const visit = (node: J.Node): void => {
    if (node.kind === 'Return' && node.value) values.push(node.value);
    else if (node.kind !== 'Lambda' && node.kind !== 'ClassDecl') forEachChild(node, visit);
  };
  if (declaration?.body) visit(declaration.body);
  return values;
}
