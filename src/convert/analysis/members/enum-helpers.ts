// Kotlin builds an enum's entries before its companion object, so the static methods and constants
// that building them needs cannot live there. They go into an object of their own, and so do the
// static methods that a superclass's initializer calls.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../analysis.js';
import { cached, isStatic, variableOf } from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import { classCycles } from '../flow/class-cycles.js';
import { earlyUsesOf } from '../flow/early-reads.js';

export const ENUM_HELPERS_NAME = 'Construction';

type Member = MethodSymbol | VariableSymbol;

interface Needs {
  readonly members: ReadonlySet<Member>;
  /** Where construction reads a constant. */
  readonly reads: ReadonlySet<J.Node>;
}

const known = new WeakMap<ClassSymbol, Needs>();

function needsOf(symbol: ClassSymbol): Needs {
  return cached(known, symbol, () => {
    const reached = new Set<Member>();
    const reads = new Set<J.Node>();
    const visit = (node: J.Node): void => {
      if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
      const method = node.kind === 'Call' ? node.resolved?.method : undefined;
      if (method?.owner === symbol && method.declaration && !reached.has(method)) {
        reached.add(method);
        visit(method.declaration);
      }
      const field =
        node.kind === 'Name' || node.kind === 'FieldAccess' ? variableOf(node) : undefined;
      if (field?.owner === symbol && field.constant !== undefined && isStatic(field)) {
        reached.add(field);
        reads.add(node);
      }
      forEachOperand(node, visit);
    };
    const { enumConstants = [], members = [] } = symbol.declaration ?? {};
    [...enumConstants, ...members.filter(runsOnConstruction)].forEach(visit);
    return { members: new Set([...reached].filter(isStatic)), reads };
  });
}

/** A constant that Java uses, or that shares its declaration, stays in the companion and is folded instead. */
export function isEnumHelper(analysis: Analysis, member: Member): boolean {
  const { boundary, homes } = analysis;
  const { owner } = member;
  if (member.kind === 'method' && classCycles(analysis).members.has(member))
    return boundary.isConverted(member) && !homes.isMoved(member);
  if (
    owner.classKind !== 'enum' ||
    !boundary.isConverted(member) ||
    !needsOf(owner).members.has(member)
  )
    return false;
  if (member.kind === 'method') return true;
  const isAlone = owner.declaration?.members.some(
    (each) =>
      each.kind === 'FieldDecl' &&
      each.declarators.length === 1 &&
      each.declarators[0]?.symbol === member,
  );
  return isAlone === true && !boundary.isUsedOutside(member);
}

export function isFoldedRead(analysis: Analysis, node: J.Node, field: VariableSymbol): boolean {
  if (!isStatic(field)) return earlyUsesOf(analysis, field.owner).constantReads.has(node);
  return (
    field.owner.classKind === 'enum' &&
    needsOf(field.owner).reads.has(node) &&
    !isEnumHelper(analysis, field)
  );
}

function runsOnConstruction(member: J.Member): boolean {
  if (member.kind === 'Initializer') return !member.isStatic;
  if (member.kind === 'FieldDecl') return !member.modifiers.includes('static');
  return member.kind === 'MethodDecl' && member.name === '<init>';
}
