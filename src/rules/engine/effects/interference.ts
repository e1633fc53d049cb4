// Whether running some code can change a property, or the contents of a collection.
import type * as K from '../../../kotlin/ast.js';
import { assignedBy } from '../../../kotlin/flow/assignments.js';
import { className } from '../../../kotlin/flow/types.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import type { Facts } from '../facts.js';
import { Reach } from './reach.js';

export class Interference extends Reach {
  protected readonly hasCallableWriter: boolean;

  constructor(
    private readonly symbol: KotlinSymbol,
    facts: Facts,
  ) {
    super(facts);
    const isSetUp = (write: K.Node): boolean => {
      const member = facts.enclosing(
        write,
        'Function',
        'Accessor',
        'Lambda',
        'Constructor',
        'Init',
      );
      return !symbol.isStatic && (member?.kind === 'Constructor' || member?.kind === 'Init');
    };
    this.hasCallableWriter =
      symbol.outside?.written === true ||
      facts.hasUnresolvedUses(symbol) ||
      !facts.writesOf(symbol).every(isSetUp);
  }

  protected isWrite(node: K.Node): boolean {
    const target = assignedBy(node);
    return target !== undefined && this.facts.symbolOf(target) === this.symbol;
  }
}

const MUTATOR =
  /^(add|remove|clear|retain|set$|put|sort(By|With|Descending|ByDescending)?$|reverse$|shuffle$|fill|swap|push|pop|poll|offer|replaceAll|insert|delete|append|arraycopy|copyInto)/;
const CONTAINER =
  /^(kotlin\.(collections\.|\w*Array$|text\.StringBuilder)|java\.util\.|java\.lang\.StringBu)/;

/** Any other name may stand for the same collection, unless it is a local that was made new. */
export class ContentInterference extends Reach {
  private readonly kind: string;

  /** With `hasCallableWriter` false, only the code in sight is searched. */
  constructor(
    collection: K.Expr,
    protected readonly hasCallableWriter: boolean,
    facts: Facts,
  ) {
    super(facts);
    this.kind = kindOf(facts.typeOf(collection));
  }

  protected isWrite(node: K.Node): boolean {
    if (node.kind === 'Index')
      return this.facts.accessOf(node) !== 'read' && this.mayBeIt(node.receiver);
    if (node.kind === 'Assignment') return node.operator !== '=' && this.mayBeIt(node.target);
    if (node.kind !== 'Call' || node.callee.kind !== 'MemberAccess') return false;
    const { name, receiver, symbol } = node.callee;
    if (symbol?.origin === 'project' || !MUTATOR.test(name)) return false;
    return symbol?.isStatic
      ? node.args.some(({ value }) => this.mayBeIt(value))
      : this.mayBeIt(receiver);
  }

  private mayBeIt(expr: K.Expr): boolean {
    const type = this.facts.typeOf(expr);
    return (
      CONTAINER.test(className(type) ?? '') &&
      kindOf(type) === this.kind &&
      !isFreshLocal(expr, this.facts)
    );
  }
}

/** Values of different kinds are never one object. An iterator may be that of any list. */
function kindOf(type: K.Type | undefined): string {
  return (
    /\w*Array$|Map$|Set$|(?<=String)Bu|(?<=Char)Seq/
      .exec(className(type) ?? '')?.[0]
      .replace('Seq', 'Bu') ?? 'list'
  );
}

/** A local that only ever holds the collection that its declaration makes. */
export function isFreshLocal(expr: K.Expr, facts: Facts): boolean {
  const local =
    expr.kind === 'Name' && expr.symbol?.kind === 'local'
      ? facts.declarationOf(expr.symbol)
      : undefined;
  if (local?.kind !== 'Property' || local.initializer?.kind !== 'Call') return false;
  const maker = facts.symbolOf(local.initializer);
  const isNew =
    maker?.origin !== 'project' &&
    (maker?.kind === 'constructor' ||
      /Of(Nulls)?$|^(split|map|filter|sorted\w*|to\w*(List|Array))$/.test(maker?.name ?? ''));
  return isNew && facts.writesOf(local.symbol).length === 0;
}
