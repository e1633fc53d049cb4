// Where the translator is: in which file, class, scope and statement.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import type { Analysis } from '../analysis/analysis.js';
import type { Inference } from '../infer/inference.js';
import type { Shape } from '../infer/shapes/shape.js';
import { ClassNames } from './types/class-names.js';
import type { Symbols } from './symbols.js';

/** How a `break` or `continue` of one Java statement is written. */
export interface JumpTarget {
  readonly break: () => K.Statement[];
  readonly continue?: () => K.Statement[];
}

/** What changes as the translator descends, and is restored as it returns. */
export interface Position {
  readonly owner: ClassSymbol | undefined;
  readonly method: MethodSymbol | undefined;
  /** In a companion object. */
  readonly isStatic: boolean;
  /** In an object expression that stands for a lambda, where a bare `this` means something else. */
  readonly isThisHidden: boolean;
  /** The label of the lambda that `return` leaves. */
  readonly returnLabel: string | undefined;
  /** The innermost loop in the Kotlin, which an unlabelled jump refers to. */
  readonly loop: J.Node | undefined;
  /** Statements that must run just before the current one. */
  readonly prelude: K.Statement[] | undefined;
  readonly scope: Scope;
}

export interface Scope {
  readonly names: Set<string>;
  readonly parent: Scope | undefined;
}

export class Context {
  readonly analysis: Analysis;
  readonly classNames: ClassNames;
  readonly notes: Diagnostic[] = [];
  readonly locals = new Map<VariableSymbol, KotlinSymbol>();
  /** Pattern variables, which are written as the cast or the path that they stand for. */
  readonly aliases = new Map<VariableSymbol, () => K.Expr>();
  /** Expressions that were moved into the prelude, and what stands in their place. */
  readonly replacements = new Map<J.Expr, () => K.Expr>();
  /** Expected types that Kotlin will infer type arguments from. */
  readonly hints = new Map<J.Expr, Shape>();
  readonly jumps = new Map<J.Node | undefined, JumpTarget>();
  readonly yields = new Map<J.SwitchExpr | undefined, string>();
  /** Type arguments that stand for a raw type's, and lie outside their bounds. */
  readonly outOfBounds = new Set<K.Node>();
  /** Functions that a local class gets for creating its inner classes. */
  readonly factories = new Map<ClassSymbol, Map<MethodSymbol, K.Function>>();
  /** Labels in use around the current position. */
  readonly labels = new Set<string>();
  /** The start of the latest statement or member, to place an internal error. */
  offset = 0;
  at: Position = {
    owner: undefined,
    method: undefined,
    isStatic: false,
    isThisHidden: false,
    returnLabel: undefined,
    loop: undefined,
    prelude: undefined,
    scope: { names: new Set(), parent: undefined },
  };

  constructor(
    readonly inference: Inference,
    readonly symbols: Symbols,
    readonly unit: J.CompilationUnit,
  ) {
    this.analysis = inference.analysis;
    this.classNames = new ClassNames(this.analysis, unit);
  }

  within<T>(changes: Partial<Position>, action: () => T): T {
    const before = this.at;
    this.at = { ...before, ...changes };
    const result = action();
    this.at = before;
    return result;
  }

  inScope<T>(action: () => T, changes?: Partial<Position>): T {
    return this.within({ ...changes, scope: { names: new Set(), parent: this.at.scope } }, action);
  }

  isLocalName(name: string): boolean {
    for (let scope: Scope | undefined = this.at.scope; scope; scope = scope.parent) {
      if (scope.names.has(name)) return true;
    }
    return false;
  }

  /** Declares a Java variable. It keeps its name unless the same Kotlin block already has it. */
  declare(variable: VariableSymbol, kind: 'local' | 'parameter' = 'local'): KotlinSymbol {
    const isTaken = variable.name !== '_' && this.at.scope.names.has(variable.name);
    const symbol = isTaken ? this.temporary(variable.name, kind) : this.bind(variable.name, kind);
    this.locals.set(variable, symbol);
    return symbol;
  }

  /** Declares a variable that Java did not have, under a name that hides no other. */
  temporary(base: string, kind: 'local' | 'parameter' = 'local'): KotlinSymbol {
    let name = base;
    for (let suffix = 2; this.isLocalName(name); suffix++) name = `${base}${suffix}`;
    return this.bind(name, kind);
  }

  bind(name: string, kind: 'local' | 'parameter'): KotlinSymbol {
    this.at.scope.names.add(name);
    return { kind, name, origin: 'project' };
  }

  withLabel<T>(base: string, action: (label: string) => T): T {
    let label = base;
    for (let suffix = 2; this.labels.has(label); suffix++) label = `${base}${suffix}`;
    this.labels.add(label);
    const result = action(label);
    this.labels.delete(label);
    return result;
  }

  note(node: { start: number }, message: string): void {
    const note = this.unit.source.diagnostic(node.start, message);
    const isRepeat = this.notes.some((each) => each.line === note.line && each.message === message);
    if (!isRepeat) this.notes.push(note);
  }
}
