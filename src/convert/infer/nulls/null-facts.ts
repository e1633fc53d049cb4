// What is known, at one point of a body, about the nullness of variables and of paths through them.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import {
  cached,
  isField,
  isQualifier,
  isStatic,
  ownVariableOf,
  variableOf,
} from '../../program/java-types.js';
import { Flag, NEVER, type Solver } from '../shapes/flags.js';

/** Never true, like NEVER, and also rules out the null that a type variable may stand for. */
export const CHECKED = new Flag(true);

export interface Path {
  readonly key: string;
  /** An assignment to any of them makes the path mean something else. */
  readonly variables: readonly VariableSymbol[];
}

export interface Fact extends Path {
  readonly isNull: Flag;
  /** It is null, not merely nullable. */
  readonly isCertain?: boolean;
  /** For a local: set when this very value is tested for null. */
  readonly doubt?: Flag;
}

/** Immutable, so that branches can share it. Absent where control cannot be. */
export type Facts = ReadonlyMap<string, Fact> | undefined;

export const NO_FACTS: Facts = new Map();

/** Bounds the cost of copying in very long methods. Forgetting a fact is always safe. */
const MAX_FACTS = 64;

export function learn(
  facts: Facts,
  path: Path | undefined,
  isNull: Flag,
  { isCertain = false, doubt }: Pick<Fact, 'isCertain' | 'doubt'> = {},
): Facts {
  if (!facts || !path) return facts;
  if (isNull === CHECKED && facts.get(path.key)?.isNull === CHECKED) return facts;
  const kept = facts.size < MAX_FACTS ? facts : [...facts].slice(MAX_FACTS / 4);
  const { key, variables } = path;
  const isSettled = isCertain || isNull === CHECKED;
  return new Map(kept).set(key, {
    key,
    variables,
    isNull,
    isCertain,
    doubt: isSettled ? NEVER : doubt,
  });
}

export function forget(facts: Facts, isStale: (variable: VariableSymbol) => boolean): Facts {
  let remaining: Map<string, Fact> | undefined;
  for (const fact of facts?.values() ?? []) {
    if (fact.variables.some(isStale)) (remaining ??= new Map(facts)).delete(fact.key);
  }
  return remaining ?? facts;
}

export function join(solver: Solver, a: Facts, b: Facts): Facts {
  if (!a || !b || a === b) return a ?? b;
  const joined = new Map<string, Fact>();
  for (const [key, fact] of a) {
    const other = b.get(key);
    if (!other) continue;
    const isNull = other.isNull === CHECKED ? fact.isNull : solver.anyOf(other.isNull, fact.isNull);
    const doubt = fact.doubt && other.doubt && solver.allOf(fact.doubt, other.doubt);
    joined.set(key, fact === other ? fact : { ...fact, isNull, isCertain: false, doubt });
  }
  return joined;
}

export class Paths {
  private readonly ids = new Map<VariableSymbol | MethodSymbol, string>();

  constructor(private readonly analysis: Analysis) {}

  ofVariable(variable: VariableSymbol): Path {
    return { key: `.${this.idOf(variable)}`, variables: [variable] };
  }

  through(base: Path, field: VariableSymbol): Path {
    return { key: `${base.key}.${this.idOf(field)}`, variables: [...base.variables, field] };
  }

  of(expr: J.Expr): Path | undefined {
    switch (expr.kind) {
      case 'Name':
      case 'FieldAccess': {
        const variable = variableOf(expr);
        if (!variable) return undefined;
        const isRooted = expr.kind === 'Name' || isStatic(variable);
        return this.extend(isRooted ? undefined : expr.receiver, this.ofVariable(variable));
      }
      case 'Assign':
        return this.of(expr.target);
      case 'ArrayAccess': {
        const { constant } = expr.index;
        const index =
          constant === undefined ? this.of(expr.index) : { key: `${constant}`, variables: [] };
        return index && this.extend(expr.array, { ...index, key: `[${index.key}]` });
      }
      case 'Call': {
        const method = expr.resolved?.method;
        if (!method || expr.args.length > 0 || !this.isGetter(method)) return undefined;
        const field = returnedField(method);
        const step = field
          ? this.ofVariable(field)
          : { key: `.${this.idOf(method)}`, variables: [] };
        return this.extend(expr.receiver, step);
      }
      default:
        return undefined;
    }
  }

  private isGetter(method: MethodSymbol): boolean {
    return /^get[A-Z]/.test(method.name) || this.analysis.effects.isPureCall(method);
  }

  private extend(receiver: J.Expr | undefined, step: Path): Path | undefined {
    if (!receiver || receiver.kind === 'This' || isQualifier(receiver)) return step;
    const base = this.of(receiver);
    return base && { key: base.key + step.key, variables: [...base.variables, ...step.variables] };
  }

  private idOf(symbol: VariableSymbol | MethodSymbol): string {
    return cached(this.ids, symbol, () => this.ids.size.toString(36));
  }
}

/** The field of a method that is just `return field;`. */
export function returnedField(method: MethodSymbol): VariableSymbol | undefined {
  const [only] = method.declaration?.body?.statements ?? [];
  const variable = only?.kind === 'Return' && only.value ? ownVariableOf(only.value) : undefined;
  return variable && isField(variable) ? variable : undefined;
}
