// Whether the value of a generated `hashCode` can show: directly, or in the order of a hash table.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { walk } from '../../java/walk.js';
import type { Analysis } from '../analysis/analysis.js';
import { cached, forEachMention, isObject } from '../program/java-types.js';
import { simpleNameOfType } from '../frameworks/lookup.js';
import { isGenerated } from './generated.js';

const TABLES = /(Set|Map|Hashtable|Multiset|Multimap|Table)$/;
const ORDERED = /^(Linked|Tree|Sorted|Navigable|Enum|Identity)/;

export function isUnobservedHashCode(analysis: Analysis, method: MethodSymbol): boolean {
  if (method.name !== 'hashCode' || !isGenerated(method.declaration)) return false;
  if (analysis.boundary.isKeptApi(method) || analysis.boundary.isUsedByKotlin(method.owner))
    return false;
  const hashed = cached(hashedClasses, analysis, () => findHashed(analysis));
  const { owner } = method;
  return ![owner, ...analysis.program.ancestors(owner)].some((each) => hashed.has(each));
}

/** A generated `hashCode` holds a short hash and then Lombok's own, of which this keeps one. */
export function hashCodeBody(analysis: Analysis, method: MethodSymbol, body: J.Block): J.Block {
  const [short, ...exact] = body.statements;
  if (method.name !== 'hashCode' || !isGenerated(method.declaration)) return body;
  if (short?.kind !== 'ExprStatement' || !isUnobservedHashCode(analysis, method))
    return { ...body, statements: exact };
  const { start, end, expr } = short;
  return { ...body, statements: [{ kind: 'Return', value: expr, start, end }] };
}

const hashedClasses = new WeakMap<Analysis, ReadonlySet<ClassSymbol>>();

/** The keys of hash tables and the subjects of `hashCode()`, with all that their fields hold. */
function findHashed({ program, usage }: Analysis): ReadonlySet<ClassSymbol> {
  const hashed = new Set<ClassSymbol>();
  const add = (type: JavaType | undefined): void => {
    if (type) forEachMention(type, (each) => each.kind === 'class' && hashed.add(each.symbol));
  };
  for (const unit of program.units) {
    walk(unit, (node) => {
      if (isGenerated(node)) return false;
      const type = 'type' in node ? node.type : undefined;
      if (type?.kind === 'class' || type?.kind === 'unknown') keysOf(type).forEach(add);
      if (node.kind === 'Call' && /^(hash|(deepH|h)ashCode)$/.test(node.name)) {
        for (const subject of [node.receiver, ...node.args]) add(subject?.type);
      }
      return true;
    });
  }
  for (const symbol of hashed) {
    const holders = symbol.declaration ? [symbol, ...usage.subclassesOf(symbol)] : [];
    for (const { type } of holders.flatMap(({ fields }) => fields)) if (!isObject(type)) add(type);
  }
  return hashed;
}

function keysOf(type: Extract<JavaType, { kind: 'class' | 'unknown' }>): readonly JavaType[] {
  // A generic class of the project may use any of its arguments as a key.
  if (type.kind === 'class' && type.symbol.declaration) return type.args;
  const name = simpleNameOfType(type);
  return TABLES.test(name) && !ORDERED.test(name) ? type.args.slice(0, 1) : [];
}
