// What changes for code that moves into a lambda with a receiver.
import type * as K from '../../kotlin/ast.js';
import { name, thisExpr } from '../../kotlin/build.js';
import { childrenOf, containsNode } from '../../kotlin/walk.js';
import { replace, type Edit, type Facts } from '../engine/index.js';
import { calleeName } from './calls.js';

function declaresLocal(node: K.Node, wanted: string): boolean {
  switch (node.kind) {
    case 'Parameter':
    case 'Property':
    case 'Function':
      return node.name === wanted;
    case 'Destructuring':
      return node.entries.some((entry) => entry.name === wanted);
    case 'DestructuringDeclaration':
      return declaresLocal(node.pattern, wanted);
    default:
      return false;
  }
}

/** Whether a local or a parameter of this name may be in scope, and so would win over a member. */
export function isShadowed(wanted: string, at: K.Node, facts: Facts, isCall = false): boolean {
  if (wanted === 'field' || wanted === 'it') return true;
  // Only a value of a function type can take a call from a function.
  const competes = (node: K.Node): boolean =>
    declaresLocal(node, wanted) &&
    !(isCall && 'typeRef' in node && node.typeRef?.kind === 'NamedType');
  let inner = at;
  for (const scope of facts.ancestors(at)) {
    if (scope.kind === 'Class') {
      const seesParameters = inner.kind !== 'Function' && inner.kind !== 'Constructor';
      const parameters = seesParameters ? (scope.primaryConstructor?.parameters ?? []) : [];
      // A parameter that is also a `val` has the property's value.
      if (parameters.some((each) => competes(each) && each.binding !== 'val')) return true;
    } else if (scope.kind !== 'File' && scope.kind !== 'EnumEntry') {
      if (childrenOf(scope).some(competes)) return true;
    }
    inner = scope;
  }
  return false;
}

/** Functions whose arguments fit no member or extension of the same name. */
const TAKES_NO_RECEIVER = /^kotlin\.(repeat|comparisons\.m..Of|collections\.\w+Of)$/;

/** Whether the code has a `this`, or a name that is looked up among members and may be `captured`. */
export function usesImplicitReceiver(
  code: K.Node,
  isCaptured: (memberName: string) => boolean,
): boolean {
  return containsNode(code, (node) => {
    if (node.kind === 'This') return node.label === undefined;
    if (node.kind === 'CallableReference') return !node.receiver;
    if (node.kind !== 'Name') return false;
    const kind = node.symbol?.kind;
    if (kind === 'local' || kind === 'parameter' || kind === 'class' || kind === 'constructor') {
      return false;
    }
    return !TAKES_NO_RECEIVER.test(node.symbol?.qualifiedName ?? '') && isCaptured(node.name);
  });
}

/** The edit that turns a use of a variable into a use of the implicit receiver. */
export function toImplicitReceiver(use: K.Node, facts: Facts): Edit {
  const access = facts.parent(use);
  if (access?.kind === 'MemberAccess' && !access.isSafe) {
    const outer = facts.parent(access);
    const isCall = outer?.kind === 'Call' && outer.callee === access;
    if (!isShadowed(access.name, access, facts, isCall)) {
      const bare = {
        ...name(access.name, access.symbol, access.type),
        importPath: access.importPath,
      };
      return replace(access, bare);
    }
  }
  return replace(use, { ...thisExpr(), type: 'type' in use ? use.type : undefined });
}

const HAS_NO_RECEIVER =
  /^(let|also|use|synchronized|withLock|repeat|forEach|map|filter|any|all|none|count|firstOrNull|sumOf|getOrPut|require|check|requireNotNull|checkNotNull|lazy)$/;

/** Whether `this` surely means the same inside the lambda as outside it. */
export function keepsReceiver(lambda: K.Lambda, facts: Facts): boolean {
  const parent = facts.parent(lambda);
  const call = parent?.kind === 'Argument' ? facts.parent(parent) : parent;
  if (call?.kind !== 'Call') return false;
  const symbol = facts.symbolOf(call);
  if (symbol?.origin === 'java' || symbol?.isFunctional) return true;
  const declaration = facts.declarationOf(symbol);
  if (declaration && 'parameters' in declaration) {
    return declaration.parameters.every(
      ({ typeRef }) => typeRef?.kind !== 'FunctionType' || !typeRef.receiver,
    );
  }
  return HAS_NO_RECEIVER.test(calleeName(call) ?? '');
}
