// Whether running some code can change a property.
import type * as K from '../../../kotlin/ast.js';
import { assignedBy } from '../../../kotlin/flow/assignments.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { className, type Facts } from '../index.js';

/** Values, text and plain collections: they call back only `equals`, `hashCode` and their like. */
const SELF_CONTAINED =
  /^(kotlin\.(?!Function|concurrent|coroutines|synchronized)|java\.(math|text|time|nio\.charset|util\.regex)\.|java\.nio\.\w*Buffer\.|java\.io\.(ByteArray|String)|java\.lang\.(?!Runnable|Thread|Object\.wait|AutoCloseable|reflect)|java\.util\.(?!function|concurrent|stream|Observ|Timer))/;

const CALLBACK = /^(java\.util\.function\.|kotlin\.Function)|\.(Runnable|Callable|Comparator)$/;

/** Past this many functions, the answer is "it may". */
const MAX_FUNCTIONS = 150;

export class Interference {
  private readonly seen = new Set<K.Node>();
  private readonly writers = new Set<K.Node>();
  /** Outside the project, or unresolved, code can reach a writer only if there is one to call. */
  private readonly hasCallableWriter: boolean;

  constructor(
    private readonly symbol: KotlinSymbol,
    private readonly facts: Facts,
  ) {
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

  /** The node's own step, once its operands are evaluated, may change the property. */
  mayWrite(node: K.Node): boolean {
    const isWritten = this.step(node);
    // What was seen on the way to a writer was not cleared.
    if (isWritten) this.seen.clear();
    return isWritten;
  }

  private step(node: K.Node): boolean {
    const target = assignedBy(node);
    if (target) return this.facts.symbolOf(target) === this.symbol;
    if (!this.hasCallableWriter) return false;
    switch (node.kind) {
      case 'Call':
        return this.runs(this.facts.symbolOf(node)) || this.passesCallback(node);
      case 'Delegation':
        return this.runs(node.symbol);
      case 'Supertype':
        return node.args !== undefined && this.runs(node.symbol);
      case 'CallableReference':
      case 'Index':
      case 'Infix':
        return node.symbol !== undefined && this.runs(node.symbol);
      case 'Name':
      case 'MemberAccess':
        return (
          node.symbol?.kind === 'property' &&
          node.symbol.origin === 'project' &&
          this.runs(node.symbol)
        );
      default:
        return false;
    }
  }

  /** A library function is handed code that is not in sight. */
  private passesCallback(call: K.Call): boolean {
    if (this.facts.symbolOf(call)?.origin === 'project') return false;
    return call.args.some(({ value }) => {
      if (value.kind === 'Lambda' || value.kind === 'CallableReference') return false;
      const type = this.facts.declaredTypeOf(value);
      return (
        type?.kind === 'FunctionType' ||
        (type?.kind === 'NamedType' && CALLBACK.test(className(type) ?? ''))
      );
    });
  }

  private runs(callee: KotlinSymbol | undefined): boolean {
    if (!callee || !/^(function|constructor|property|class)$/.test(callee.kind)) return true;
    if (callee.origin !== 'project') {
      const isPlainException =
        callee.kind === 'constructor' &&
        /(Exception|Error)\.<init>$/.test(callee.qualifiedName ?? '');
      if (!isPlainException && !SELF_CONTAINED.test(callee.qualifiedName ?? '')) return true;
      return (
        !/^(equals|hashCode|toString)$/.test(callee.name) &&
        this.facts.overridersOf(callee).some((each) => this.enters(each))
      );
    }
    if (callee.kind === 'function' && (callee.outside?.overridden || callee.owner?.isFunctional))
      return true;
    const declaration = this.facts.declarationOf(callee);
    const owner = this.facts.declarationOf(callee.kind === 'constructor' ? callee.owner : callee);
    const parts = owner?.kind === 'Class' ? constructionOf(owner) : [];
    if (!declaration && owner?.kind !== 'Class') return true;
    for (const each of [declaration, ...this.facts.overridersOf(callee)]) {
      if (each?.kind === 'Property') parts.push(each.getter, each.setter, each.delegate);
      else if (each?.kind === 'Function') parts.push(each);
    }
    return parts.some((part) => part !== undefined && this.enters(part));
  }

  private enters(code: K.Node): boolean {
    if (this.writers.has(code)) return true;
    if (this.seen.has(code)) return false;
    this.seen.add(code);
    const writes = this.seen.size > MAX_FUNCTIONS || containsNode(code, (node) => this.step(node));
    if (writes) this.writers.add(code);
    return writes;
  }
}

function constructionOf(owner: K.Class): (K.Node | undefined)[] {
  const members = owner.members.map((member) => {
    if (member.kind === 'Property') return member.initializer;
    return member.kind === 'Init' || member.kind === 'Constructor' ? member : undefined;
  });
  return [owner.primaryConstructor, ...owner.supertypes, ...members];
}
