// A parameter is required when a null in it makes the method throw NullPointerException before it
// has done anything. Kotlin's own check on a non-null parameter then behaves the same.
import type * as J from '../../../java/ast.js';
import type { JavaProgram } from '../../../java/model/program.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { isExpr } from '../../../java/walk.js';
import { rejectsNullArgument } from '../../jdk/null-contracts.js';
import type { Effects } from '../flow/effects.js';
import {
  isClass,
  isField,
  isStatic,
  nullTested,
  ownVariableOf,
  statementsOf,
} from '../../program/java-types.js';
import { containsNode, forEachOperand } from '../../program/method-references.js';
import type { Usage } from '../../program/usage.js';

const NOTHING: ReadonlySet<VariableSymbol> = new Set();

/** The expression that `if (x == null) throw new NullPointerException(…)` guards. */
export function guardedAgainstNull(statement: J.If): J.Expr | undefined {
  const [only, ...rest] = statementsOf(statement.then);
  if (statement.otherwise || rest.length > 0 || only?.kind !== 'Throw') return undefined;
  if (only.value.kind !== 'New' || !isClass(only.value.type, 'java.lang.NullPointerException')) {
    return undefined;
  }
  const { condition } = statement;
  return condition.kind === 'Binary' && condition.operator === '=='
    ? nullTested(condition)
    : undefined;
}

export class RequiredParameters {
  private readonly known = new Map<MethodSymbol, ReadonlySet<VariableSymbol>>();

  constructor(
    private readonly program: JavaProgram,
    private readonly usage: Usage,
    private readonly effects: Effects,
  ) {}

  /** Required by every implementation that a call of this method, or of one it overrides, can reach. */
  isRequired(method: MethodSymbol, index: number): boolean {
    const roots = [method, ...this.program.overriddenMethods(method)];
    const family = roots
      .filter(({ owner }) => owner.declaration)
      .flatMap((root) => [root, ...this.usage.overridersOf(root)]);
    const isImplementedByLambda = ({ modifiers, owner }: MethodSymbol): boolean =>
      modifiers.has('abstract') && this.usage.lambdasOf(owner).length > 0;
    if (family.some(isImplementedByLambda)) return false;
    const bodies = family.filter(({ modifiers }) => !modifiers.has('abstract'));
    return (
      bodies.length > 0 &&
      bodies.every((each) => {
        const parameter = each.parameters[index];
        return parameter !== undefined && this.requiredBy(each).has(parameter);
      })
    );
  }

  /** A null in the local makes the statement throw before it has done anything. */
  isRequiredBy(statement: J.Statement, local: VariableSymbol): boolean {
    return this.scan(statement, [local], false).size > 0;
  }

  private requiredBy(method: MethodSymbol): ReadonlySet<VariableSymbol> {
    let required = this.known.get(method);
    if (!required) {
      this.known.set(method, NOTHING);
      required = this.scan(method.declaration?.body, method.parameters, method.isConstructor);
      this.known.set(method, required);
    }
    return required;
  }

  /** Walks the body in evaluation order, up to the first effect or exit. */
  private scan(
    body: J.Statement | undefined,
    variables: readonly VariableSymbol[],
    isConstructor: boolean,
  ): ReadonlySet<VariableSymbol> {
    const pending = new Set(variables.filter(({ type }) => type.kind !== 'primitive'));
    if (!body || pending.size === 0) return NOTHING;
    const required = new Set<VariableSymbol>();

    const dereference = (expr: J.Expr | undefined): boolean => {
      if (!expr) return true;
      const inner = expr.kind === 'Cast' ? expr.operand : expr;
      const variable = inner.kind === 'Name' ? ownVariableOf(inner) : undefined;
      if (!variable) return run(expr);
      if (pending.delete(variable)) required.add(variable);
      return true;
    };

    /** Code that may or may not run. */
    const skip = (node: J.Node | undefined): boolean =>
      !node ||
      !containsNode(node, (inner) => {
        forgetInspected(inner);
        return isExit(inner) || !isHarmless(inner);
      });

    const forgetInspected = (node: J.Node): void => {
      const subject = node.kind === 'Assign' ? node.target : isExpr(node) && nullTested(node);
      const variable = subject && ownVariableOf(subject);
      if (variable) pending.delete(variable);
    };

    const isHarmless = (node: J.Node): boolean => {
      if (node.kind === 'Assign' || node.kind === 'Increment') {
        const variable = ownVariableOf(node.kind === 'Assign' ? node.target : node.operand);
        if (!variable) return false;
        return !isField(variable) || (isConstructor && !isStatic(variable));
      }
      const isCall = node.kind === 'Call' || node.kind === 'New' || node.kind === 'ConstructorCall';
      return !isCall || this.effects.isPureCall(node.resolved?.method);
    };

    const runCall = (node: J.Call | J.New | J.ConstructorCall): boolean => {
      const callee = node.resolved?.method;
      const receiver = node.kind === 'Call' ? node.receiver : node.outer;
      if (!(callee && isStatic(callee)) && !dereference(receiver)) return false;
      const fixed = node.resolved?.isVarargsCall ? (callee?.parameters.length ?? 0) - 1 : Infinity;
      const rejects = (index: number): boolean => {
        if (!callee || index >= fixed) return false;
        return callee.owner.declaration
          ? this.isRequired(callee, index)
          : rejectsNullArgument(this.program, callee, index);
      };
      const ran = node.args.every((arg, index) => (rejects(index) ? dereference(arg) : run(arg)));
      return ran && isHarmless(node);
    };

    const run = (node: J.Node | undefined): boolean => {
      if (!node) return true;
      if (pending.size === 0) return false;
      switch (node.kind) {
        case 'Lambda':
        case 'ClassDecl':
          return true;
        case 'FieldAccess':
          return dereference(node.receiver);
        case 'ArrayAccess':
          return dereference(node.array) && run(node.index);
        case 'Call':
        case 'New':
        case 'ConstructorCall':
          return runCall(node);
        case 'If': {
          const guarded = guardedAgainstNull(node);
          if (guarded) return dereference(guarded);
          return run(node.condition) && skip(node.then) && skip(node.otherwise);
        }
        case 'Conditional':
          return run(node.condition) && skip(node.then) && skip(node.otherwise);
        case 'Binary':
          if (node.operator !== '&&' && node.operator !== '||') break;
          return run(node.left) && skip(node.right);
        case 'For':
          return node.init.every(run) && run(node.condition) && skip(node);
        case 'While':
          return run(node.condition) && skip(node);
        case 'ForEach':
          return dereference(node.iterable) && skip(node.body);
        case 'Switch':
        case 'SwitchExpr': {
          const labels = node.cases.flatMap((each) => each.labels);
          const acceptsNull = labels.some((label) => isExpr(label) && label.type?.kind === 'null');
          return !acceptsNull && dereference(node.selector) && skip(node);
        }
        case 'Synchronized':
          return dereference(node.lock) && run(node.body);
        case 'Try':
          if (node.finalizer || node.catches.some(catchesNullPointer)) return false;
          return node.resources.every(run) && run(node.body) && false;
        case 'Assert':
          return skip(node);
        default:
      }
      let proceeds = true;
      forEachOperand(node, (child) => (proceeds &&= run(child)));
      forgetInspected(node);
      return proceeds && !isExit(node) && isHarmless(node);
    };

    run(body);
    return required;
  }
}

function isExit({ kind }: J.Node): boolean {
  return kind === 'Return' || kind === 'Throw' || kind === 'Break' || kind === 'Continue';
}

const NULL_POINTER_CATCHERS = [
  'NullPointerException',
  'RuntimeException',
  'Exception',
  'Throwable',
];

export function catchesNullPointer({ parameter }: J.Catch): boolean {
  return containsNode(
    parameter,
    (node) => node.kind === 'NamedTypeNode' && NULL_POINTER_CATCHERS.includes(node.name),
  );
}
