// Finds the variable that an expression names, so that `x`, `this.x` and `this@A.x` are one.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { callTaking, libraryCallName } from './contracts.js';
import type { FlowHost } from './host.js';
import { isStable } from './stability.js';
import { Variable } from './state.js';

export class Variables {
  private readonly unqualified = new Variable();
  private readonly receivers = new Map<K.Node, Variable>();

  /** The last symbols of the paths that were asked for. No state knows of any other. */
  private readonly named = new Set<KotlinSymbol | undefined>();
  private readonly supposed = new Variable();

  constructor(
    private readonly host: FlowHost,
    private readonly asOneValue?: ReadonlySet<K.Expr>,
  ) {}

  /** Only for a value that is stable at this place. */
  of(expr: K.Expr): Variable | undefined {
    if (this.asOneValue?.has(expr)) return this.supposed;
    return isStable(expr, this.host) ? this.path(expr) : undefined;
  }

  /** As `of`, but spares the work for a value that nothing can be known of yet. */
  known(expr: K.Expr): Variable | undefined {
    const isReference = expr.kind === 'Name' || expr.kind === 'MemberAccess';
    const isNew = isReference && !this.named.has(expr.symbol) && !this.asOneValue?.has(expr);
    return isNew ? undefined : this.of(expr);
  }

  ofLocal(symbol: KotlinSymbol): Variable {
    this.named.add(symbol);
    return this.unqualified.member(symbol);
  }

  private path(expr: K.Expr): Variable | undefined {
    switch (expr.kind) {
      case 'This':
        return this.receiver(expr, (scope) => !expr.label || this.labelOf(scope) === expr.label);
      case 'Name': {
        const { symbol } = expr;
        this.named.add(symbol);
        const owner = symbol?.kind === 'property' && !symbol.isStatic ? symbol.owner : undefined;
        if (!symbol || !owner) return symbol && this.unqualified.member(symbol);
        return this.receiver(expr, (scope) => this.mayBeA(scope, owner)).member(symbol);
      }
      case 'MemberAccess':
        if (!expr.symbol) return undefined;
        this.named.add(expr.symbol);
        if (expr.symbol.isStatic) return this.unqualified.member(expr.symbol);
        return this.path(expr.receiver)?.member(expr.symbol);
      case 'Parenthesized':
      case 'NotNull':
      case 'As':
        return this.path(expr.operand);
      default:
        return undefined;
    }
  }

  private receiver(use: K.Expr, accepts: (scope: K.Node) => boolean): Variable {
    for (const scope of this.host.ancestors(use)) {
      if (!this.hasReceiver(scope) || !accepts(scope)) continue;
      let variable = this.receivers.get(scope);
      if (!variable) {
        variable = new Variable();
        this.receivers.set(scope, variable);
      }
      return variable;
    }
    return this.unqualified;
  }

  private hasReceiver(scope: K.Node): boolean {
    if (scope.kind === 'Class') return true;
    if (scope.kind === 'Function' || scope.kind === 'Property') return scope.receiver !== undefined;
    if (scope.kind !== 'Lambda') return false;
    const call = callTaking(scope, this.host);
    if (call?.callee.kind !== 'Name' && call?.callee.kind !== 'MemberAccess') return true;
    const { symbol } = call.callee;
    const declaration = this.host.declarationOf(symbol);
    if (declaration && 'parameters' in declaration) {
      return declaration.parameters.some(
        ({ typeRef }) => typeRef?.kind === 'FunctionType' && typeRef.receiver !== undefined,
      );
    }
    const name = libraryCallName(call);
    if (name === undefined) return symbol?.origin === 'kotlin';
    if (name === 'run') return call.callee.kind === 'MemberAccess';
    if (/^(let|also|takeIf|use|synchronized|repeat|forEach|lazy)$/.test(name)) return false;
    return !symbol || /^(apply|with|runCatching|sequence|build[A-Z]\w*)$/.test(name);
  }

  private labelOf(scope: K.Node): string | undefined {
    if (scope.kind !== 'Lambda') return 'name' in scope ? scope.name : undefined;
    const callee = callTaking(scope, this.host)?.callee;
    return scope.label ?? (callee && 'name' in callee ? callee.name : undefined);
  }

  private mayBeA(scope: K.Node, owner: KotlinSymbol): boolean {
    let symbol = scope.kind === 'Class' ? scope.symbol : undefined;
    if (scope.kind === 'Function' || scope.kind === 'Property') {
      symbol = scope.receiver?.kind === 'NamedType' ? scope.receiver.symbol : undefined;
    } else if (scope.kind === 'Lambda') {
      const call = callTaking(scope, this.host);
      const name = call && libraryCallName(call);
      if (name?.startsWith('build')) return false;
      let subject = name === 'with' ? call?.args[0]?.value : undefined;
      if ((name === 'apply' || name === 'run') && call?.callee.kind === 'MemberAccess') {
        subject = call.callee.receiver;
      }
      const type = subject && this.host.typeOf(subject);
      symbol = type?.kind === 'NamedType' ? type.symbol : undefined;
    }
    if (!symbol || symbol.kind !== 'class') return true;
    return symbol === owner || (symbol.supers?.includes(owner) ?? false);
  }
}
