// Where values and control go.
import type * as K from '../../kotlin/ast.js';
import { callTaking, libraryCallName, neverReturns } from '../../kotlin/flow/contracts.js';
import type { Facts } from './facts.js';

const IGNORES_LAMBDA_RESULT = /^(also|apply|forEach|forEachIndexed|onEach|repeat|build[A-Z]\w*)$/;
const RETURNS_LAMBDA_RESULT = /^(let|run|with|use|synchronized|withLock)$/;

export function isUsedAsValue(start: K.Node, facts: Facts): boolean {
  let node = start;
  for (let parent = facts.parent(node); parent; node = parent, parent = facts.parent(node)) {
    switch (parent.kind) {
      case 'File':
      case 'Init':
      case 'Constructor':
        return false;
      case 'Block':
        if (parent.statements.at(-1) !== node) return false;
        break;
      case 'Lambda': {
        if (parent.statements.at(-1) !== node) return false;
        const call = callTaking(parent, facts);
        const name = (call && libraryCallName(call)) ?? '';
        if (IGNORES_LAMBDA_RESULT.test(name)) return false;
        if (!call || !RETURNS_LAMBDA_RESULT.test(name)) return true;
        parent = call;
        break;
      }
      case 'Function':
      case 'Accessor':
        return node.kind !== 'Block';
      case 'For':
      case 'While':
      case 'DoWhile':
        return parent.body !== node;
      case 'If':
        if (parent.condition === node) return true;
        break;
      case 'When':
        if (parent.subject === node) return true;
        break;
      case 'WhenBranch':
        if (parent.body !== node) return true;
        break;
      case 'Try':
        if (parent.finalizer === node) return false;
        break;
      case 'Catch':
      case 'Parenthesized':
      case 'Annotated':
        break;
      default:
        return true;
    }
  }
  return false;
}

export function alwaysJumps(body: K.Body | undefined): boolean {
  let node = body;
  for (; node?.kind === 'If'; node = node.otherwise) {
    if (!alwaysJumps(node.then)) return false;
  }
  switch (node?.kind) {
    case 'Return':
    case 'Throw':
    case 'Break':
    case 'Continue':
      return true;
    case 'Call':
      return neverReturns(node);
    case 'Block':
      return alwaysJumps(node.statements.at(-1));
    case 'Parenthesized':
      return alwaysJumps(node.operand);
    case 'When':
      return (
        node.branches.some(({ conditions, guard }) => conditions.length === 0 && !guard) &&
        node.branches.every((branch) => alwaysJumps(branch.body))
      );
    case 'Try':
      return alwaysJumps(node.body) && node.catches.every((each) => alwaysJumps(each.body));
    default:
      return false;
  }
}
