// Which code can run earlier, later or not at all without anyone noticing.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { isPureLibraryMethod } from '../../jdk/purity.js';
import { isClass, isField, isStatic, ownVariableOf } from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import type { Usage } from '../../program/usage.js';

export class Effects {
  private readonly methods = new Map<MethodSymbol, boolean>();
  private readonly visiting = new Set<MethodSymbol>();

  constructor(private readonly usage: Usage) {}

  /** It writes nothing, and throws nothing on purpose but `NullPointerException`. */
  isPure(node: J.Node): boolean {
    return this.isPureWithin(node, undefined);
  }

  /** The call alone, its receiver and arguments aside. */
  isPureCall(method: MethodSymbol | undefined): boolean {
    if (!method) return false;
    if (!method.owner.declaration) return isPureLibraryMethod(method);
    const known = this.methods.get(method);
    if (known !== undefined) return known;
    // Recursion counts as impure, so the answer does not depend on where the question started.
    if (this.visiting.has(method)) return false;
    this.visiting.add(method);
    const implementations = [method, ...this.usage.overridersOf(method)];
    const isPure = implementations.every((each) => this.hasPureBody(each));
    this.visiting.delete(method);
    this.methods.set(method, isPure);
    return isPure;
  }

  private hasPureBody(method: MethodSymbol): boolean {
    if (method.modifiers.has('native') || method.modifiers.has('synchronized')) return false;
    if (method.modifiers.has('abstract')) return this.usage.overridersOf(method).length > 0;
    const body = method.declaration?.body;
    return !body || this.isPureWithin(body, method);
  }

  private isPureWithin(node: J.Node, method: MethodSymbol | undefined): boolean {
    if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return true;
    let isPure = this.isPureStep(node, method);
    forEachOperand(node, (child) => (isPure &&= this.isPureWithin(child, method)));
    return isPure;
  }

  private isPureStep(node: J.Node, method: MethodSymbol | undefined): boolean {
    switch (node.kind) {
      case 'Assign':
      case 'Increment': {
        const variable = ownVariableOf(node.kind === 'Assign' ? node.target : node.operand);
        if (!method || !variable) return false;
        return !isField(variable) || (method.isConstructor && !isStatic(variable));
      }
      case 'Call':
      case 'New':
      case 'ConstructorCall':
        return this.isPureCall(node.resolved?.method);
      case 'Throw':
        return isClass(node.value.type, 'java.lang.NullPointerException');
      case 'Synchronized':
      case 'Try':
        return false;
      default:
        return true;
    }
  }
}

/** It has no call and no assignment, so evaluating it twice is the same as once. */
export function isRepeatable(expr: J.Expr): boolean {
  switch (expr.kind) {
    case 'Literal':
    case 'Name':
    case 'This':
    case 'Super':
    case 'ClassLiteral':
      return true;
    case 'FieldAccess':
      return isRepeatable(expr.receiver);
    case 'ArrayAccess':
      return isRepeatable(expr.array) && isRepeatable(expr.index);
    case 'Unary':
    case 'Cast':
      return isRepeatable(expr.operand);
    case 'Binary':
      return isRepeatable(expr.left) && isRepeatable(expr.right);
    default:
      return false;
  }
}
