// Scopes are immutable, so an expression that waits for its target type can keep its own.
import type * as J from '../ast.js';
import { memberClassNamed } from '../model/members.js';
import type { ClassSymbol, TypeParameterSymbol, VariableSymbol } from '../model/symbols.js';
import type { JavaType, UnknownType } from '../model/types.js';
import type { FileScope } from './file-scope.js';
import type { Model } from './model.js';

export type Declared = VariableSymbol | ClassSymbol | TypeParameterSymbol;

/** A run of declarations. Its extensions share the map, and each sees the first `count` entries. */
interface LocalLayer {
  readonly kind: 'locals';
  readonly parent: Layer | undefined;
  readonly entries: Map<string, { readonly index: number; readonly symbol: Declared }>;
  readonly count: number;
}

interface ClassLayer {
  readonly kind: 'class';
  readonly parent: Layer | undefined;
  readonly symbol: ClassSymbol;
  readonly memberClasses: Map<string, ClassSymbol | undefined>;
}

type Layer = LocalLayer | ClassLayer;

export interface JumpTarget {
  readonly parent: JumpTarget | undefined;
  readonly statement: J.Statement;
  readonly label?: string;
}

/** Takes the operand of a `return` or a `yield`. */
export type ResultSink = (value: J.Expr, scope: Scope) => void;

export interface Scope {
  readonly model: Model;
  readonly file: FileScope;
  readonly layer: Layer | undefined;
  /** Absent only outside every class. */
  readonly owner: ClassSymbol | undefined;
  readonly isStatic: boolean;
  readonly jumps: JumpTarget | undefined;
  readonly onReturn: ResultSink | undefined;
  /** Inside a lambda, collects the exceptions that its body may throw. */
  readonly thrown: JavaType[] | undefined;
  readonly yields: { readonly target: J.SwitchExpr; readonly sink: ResultSink } | undefined;
}

export function unitScope(model: Model, file: FileScope): Scope {
  return {
    model,
    file,
    layer: undefined,
    owner: undefined,
    isStatic: true,
    jumps: undefined,
    onReturn: undefined,
    thrown: undefined,
    yields: undefined,
  };
}

export function classBodyScope(symbol: ClassSymbol, outer: Scope): Scope {
  const layer: Layer = { kind: 'class', parent: outer.layer, symbol, memberClasses: new Map() };
  return { ...unitScope(outer.model, outer.file), layer, owner: symbol, isStatic: false };
}

// Variables and types have separate namespaces.
const typeKey = (name: string): string => `:${name}`;

export function declare(scope: Scope, symbols: readonly Declared[]): Scope {
  if (symbols.length === 0) return scope;
  let layer = scope.layer;
  for (const symbol of symbols) {
    const key = symbol.kind === 'variable' ? symbol.name : typeKey(symbol.name);
    const run: LocalLayer =
      layer?.kind === 'locals' && layer.count === layer.entries.size && !layer.entries.has(key)
        ? layer
        : { kind: 'locals', parent: layer, entries: new Map(), count: 0 };
    run.entries.set(key, { index: run.count, symbol });
    layer = { kind: 'locals', parent: run.parent, entries: run.entries, count: run.count + 1 };
  }
  return { ...scope, layer };
}

/** Starts a new run, which leaves the outer one free to be extended after this block. */
export function blockScope(scope: Scope): Scope {
  return { ...scope, layer: { kind: 'locals', parent: scope.layer, entries: new Map(), count: 0 } };
}

function declaredIn(layer: LocalLayer, key: string): Declared | undefined {
  const entry = layer.entries.get(key);
  return entry && entry.index < layer.count ? entry.symbol : undefined;
}

export function findVariable(
  scope: Scope,
  name: string,
): { symbol: VariableSymbol; foundIn?: ClassSymbol } | undefined {
  for (let layer = scope.layer; layer; layer = layer.parent) {
    if (layer.kind === 'locals') {
      const symbol = declaredIn(layer, name);
      if (symbol?.kind === 'variable') return { symbol };
    } else {
      const symbol = scope.model.members.fieldNamed(layer.symbol, name);
      if (symbol) return { symbol, foundIn: layer.symbol };
    }
  }
  const symbol = scope.file.findField(name);
  return symbol && { symbol };
}

/** An unknown type is a class that is imported by name and is on no path. */
export function findType(
  scope: Scope,
  name: string,
): ClassSymbol | TypeParameterSymbol | UnknownType | undefined {
  const key = typeKey(name);
  for (let layer = scope.layer; layer; layer = layer.parent) {
    const symbol =
      layer.kind === 'locals' ? declaredIn(layer, key) : typeInClass(layer, name, scope.model);
    if (symbol && symbol.kind !== 'variable') return symbol;
  }
  return scope.file.findClass(name);
}

function typeInClass(layer: ClassLayer, name: string, model: Model): Declared | undefined {
  const { symbol, memberClasses } = layer;
  let member = memberClasses.get(name);
  if (!member && !memberClasses.has(name)) {
    member = memberClassNamed(symbol, name);
    if (model.openHeaders === 0) memberClasses.set(name, member);
  }
  if (member?.outer === symbol) return member;
  return symbol.typeParameters.find((parameter) => parameter.name === name) ?? member;
}

/** From the innermost outwards. */
export function enclosingClasses(scope: Scope): ClassSymbol[] {
  const classes: ClassSymbol[] = [];
  for (let symbol = scope.owner; symbol; symbol = symbol.outer) classes.push(symbol);
  return classes;
}

/** Annotation values may mention any constant, so they wait until the unit's classes are done. */
export function postponeAnnotations(annotations: readonly J.Annotation[], scope: Scope): void {
  for (const annotation of annotations) scope.file.pendingAnnotations.push({ annotation, scope });
}
