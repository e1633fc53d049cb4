// `new Integer(0)` is a plain 0 in Kotlin, unless some code can tell that box from another.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { walk } from '../../../java/walk.js';
import { cached, unboxed, variableOf } from '../../program/java-types.js';
import type { Project } from '../../program/project.js';
import { Usage } from '../../program/usage.js';

const known = new WeakMap<Usage, ReadonlySet<J.Node | VariableSymbol>>();

/** A new box that reaches `==` or `synchronized`, directly or through variables. */
export function needsIdentity({ program, usage }: Project, creation: J.New): boolean {
  if (!unboxed(creation.type)) return false;
  return cached(known, usage, () => findIdentities(program.units)).has(creation);
}

/** Without one, two `Boolean`s are the same object exactly if they are equal. */
export function hasDistinctBooleans({ program, usage }: Project): boolean {
  const told = cached(known, usage, () => findIdentities(program.units));
  return [...told].some((each) => each.kind === 'New' && unboxed(each.type) === 'boolean');
}

function findIdentities(units: readonly J.CompilationUnit[]): Set<J.Node | VariableSymbol> {
  const sources = new Map<J.Node | VariableSymbol, J.Expr[]>();
  const told = new Set<J.Node | VariableSymbol>();
  const tell = (expr: J.Expr): void => {
    if (expr.kind === 'Cast') return tell(expr.operand);
    if (expr.type?.kind !== 'primitive') told.add(variableOf(expr) ?? expr);
  };
  const store = (variable: VariableSymbol | undefined, value: J.Expr | undefined): void => {
    if (variable && value) cached(sources, variable, () => []).push(value);
  };
  for (const unit of units) {
    walk(unit, (node) => {
      if (node.kind === 'Declarator') store(node.symbol, node.initializer);
      else if (node.kind === 'Assign') store(variableOf(node.target), node.value);
      else if (node.kind === 'Synchronized') tell(node.lock);
      else if (node.kind === 'Binary' && comparesReferences(node))
        [node.left, node.right].forEach(tell);
      else if (node.kind === 'Call' || node.kind === 'New') {
        if (/^(identityHashCode|assert(Not)?Same)$/.test(node.resolved?.method.name ?? ''))
          node.args.forEach(tell);
        node.args.forEach((arg, index) => store(node.resolved?.method.parameters[index], arg));
      }
    });
  }
  for (const each of told) sources.get(each)?.forEach(tell);
  return told;
}

function comparesReferences({ operator, left, right }: J.Binary): boolean {
  const isReference = ({ type }: J.Expr): boolean =>
    type?.kind !== 'primitive' && type?.kind !== 'null';
  return (operator === '==' || operator === '!=') && isReference(left) && isReference(right);
}
