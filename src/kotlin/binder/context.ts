import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { append, type ClassEntity, type FileScope, type Receiver } from './model.js';
import { UNKNOWN, withNullability } from './types.js';

/** What an expression before a dot stands for when it is no value: a class, or a package's path. */
export type Qualifier = ClassEntity | string;

/** The state of one run of the binder. */
export class Context {
  readonly qualifiers = new Map<K.Expr, Qualifier>();
  /** The names that did not resolve, each with whether it was assigned. */
  readonly unresolved = new Map<FileScope, Map<string, boolean>>();
  /** The receivers that `this` expressions stand for. */
  readonly receivers = new Map<K.This, Receiver>();
  /** The types that the code of the current declaration has tested for or cast to, so far. */
  private casts = new Map<KotlinSymbol | Receiver, K.Type[]>();
  /** Counts `return@label value`, to tell whether the last expression gives a lambda's result. */
  labelledReturns = 0;
  /** How many declarations are being bound for the sake of another's type. */
  inferenceDepth = 0;
  /** The classes that have been bound, local ones too. */
  readonly classes: ClassEntity[] = [];

  /** `packageRoots` are the first names of the known packages. */
  constructor(readonly packageRoots: ReadonlySet<string>) {}

  noteUnresolved(name: string, file: FileScope, isWrite = false): void {
    const names = this.unresolved.get(file) ?? new Map<string, boolean>();
    this.unresolved.set(file, names.set(name, isWrite || names.get(name) === true));
  }

  noteCast(expr: K.Expr, type: K.Type): void {
    const subject = this.subjectOf(expr);
    if (!subject) return;
    // A `when` over a large sealed class would make each lookup try every subclass.
    const isCrowded = (this.casts.get(subject)?.length ?? 0) >= MAX_CASTS;
    if (isCrowded) this.casts.set(subject, [UNKNOWN]);
    append(this.casts, subject, withNullability(type, false));
  }

  /** Its declared type, and then those that it may have been smart cast to. */
  typesOf(expr: K.Expr): K.Type[] {
    const subject = this.casts.size > 0 ? this.subjectOf(expr) : undefined;
    return [expr.type ?? UNKNOWN, ...((subject && this.casts.get(subject)) ?? [])];
  }

  typesOfReceiver(receiver: Receiver): K.Type[] {
    return [receiver.type, ...(this.casts.get(receiver) ?? [])];
  }

  /** The type with which it takes part in inference: unknown where a smart cast may narrow it. */
  valueTypeOf(expr: K.Expr): K.Type {
    const [type = UNKNOWN, ...casts] = this.typesOf(expr);
    return casts.length > 0 ? UNKNOWN : type;
  }

  /** Runs `bind` for a declaration that the casts seen so far do not reach. */
  isolated(bind: () => void): void {
    const { casts, labelledReturns } = this;
    this.casts = new Map();
    bind();
    this.casts = casts;
    this.labelledReturns = labelledReturns;
  }

  private subjectOf(expr: K.Expr): KotlinSymbol | Receiver | undefined {
    let inner = expr;
    while (inner.kind === 'Parenthesized' || inner.kind === 'NotNull') inner = inner.operand;
    if (inner.kind === 'This') return this.receivers.get(inner);
    return inner.kind === 'Name' || inner.kind === 'MemberAccess' ? inner.symbol : undefined;
  }
}

const MAX_CASTS = 24;
