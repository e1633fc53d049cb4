// Follows what a piece of code may run, in search of a write. A function value, an open or unknown
// function, an operator or accessor that is not in sight, a lazy sequence and a suspension may each
// run anything.
import type * as K from '../../../kotlin/ast.js';
import { libraryCallName } from '../../../kotlin/flow/contracts.js';
import { className } from '../../../kotlin/flow/types.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import type { Facts } from '../facts.js';

/** Values, text and plain collections: they call back only `equals`, `hashCode` and their like. */
const SELF_CONTAINED =
  /^(kotlin\.(?!Function|Lazy|concurrent|coroutines|synchronized|sequences|properties|reflect\.\w+\.(call|get|set)|DeepRecursive|(io\.)?use$)|java\.(math|text|time|nio\.charset|util\.regex)\.|java\.nio\.\w*Buffer\.|java\.io\.(ByteArray|String|PrintStream\.print)|java\.lang\.(?!Runnable|Thread|Object\.wait|AutoCloseable|reflect)|java\.util\.(?!function|concurrent|stream|Observ|Timer))/;

/** A value that stands for code, or that computes its elements as they are asked for. */
const DEFERRED =
  /^(java\.util\.(function|stream)\.|kotlin\.(Function|Lazy$|sequences\.))|\.(Runnable|Callable|Comparator|Enumeration|(Mutable)?Itera(tor|ble))$/;
/** These only store or pass on what they are given. */
const STORES =
  /^(add|put|set|remove|\w*Of|let|also|apply|takeIf|(require|check)NotNull|requireNonNull)$/;

const OPERATORS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
  '..': 'rangeTo',
  '..<': 'rangeUntil',
  '<': 'compareTo',
  '>': 'compareTo',
  '<=': 'compareTo',
  '>=': 'compareTo',
};
const UNARY_OPERATORS = {
  '+': 'unaryPlus',
  '-': 'unaryMinus',
  '!': 'not',
  '++': 'inc',
  '--': 'dec',
};

/** Past this many functions, the answer is "it may". */
const MAX_FUNCTIONS = 150;

export abstract class Reach {
  private readonly seen = new Set<K.Node>();
  private readonly writers = new Set<K.Node>();

  constructor(protected readonly facts: Facts) {}

  /** The node itself is the write that is looked for. */
  protected abstract isWrite(node: K.Node): boolean;
  /** Some function could do the write, so that it matters what is called. */
  protected abstract readonly hasCallableWriter: boolean;

  /** The node's own step, once its operands are evaluated, may do the write. */
  mayWrite(node: K.Node): boolean {
    const isWritten = this.step(node);
    // What was seen on the way to a writer was not cleared.
    if (isWritten) this.seen.clear();
    return isWritten;
  }

  private step(node: K.Node): boolean {
    if (this.isWrite(node)) return true;
    if (!this.hasCallableWriter) return false;
    switch (node.kind) {
      case 'Call': {
        const callee = this.facts.symbolOf(node);
        const isValue =
          callee?.kind === 'property' || !/^(Name|MemberAccess)$/.test(node.callee.kind);
        return isValue || this.runs(callee) || this.passesCode(node, callee);
      }
      case 'Delegation':
        return this.runs(node.symbol);
      case 'Supertype':
        return node.args !== undefined && this.runs(node.symbol);
      case 'CallableReference':
        return node.name !== 'class' && this.runs(node.symbol);
      case 'Index':
        return node.symbol ? this.runs(node.symbol) : this.operates(node.receiver, 'get', 'set');
      case 'Infix':
        return node.symbol ? this.runs(node.symbol) : this.operates(node.left, node.name);
      case 'Name':
      case 'MemberAccess':
        return this.accesses(node);
      default:
        return this.callsImplicitly(node);
    }
  }

  private callsImplicitly(node: K.Node): boolean {
    switch (node.kind) {
      case 'Assignment': {
        const name = OPERATORS[node.operator.slice(0, -1)];
        return name !== undefined && this.operates(node.target, name, `${name}Assign`);
      }
      case 'Prefix':
      case 'Postfix':
        return this.operates(node.operand, UNARY_OPERATORS[node.operator]);
      case 'Binary': {
        const { operator, left, right } = node;
        if (operator === 'in' || operator === '!in') return this.operates(right, 'contains');
        if (operator === '==' || operator === '!=')
          return right.kind !== 'Literal' && this.entersMembers(left, ['equals']) === true;
        const name = OPERATORS[operator];
        return name !== undefined && this.operates(left, name);
      }
      case 'StringTemplate':
        return node.parts.some(
          (part) => part.kind !== 'StringText' && this.entersMembers(part, ['toString']),
        );
      case 'For': {
        const { iterable } = node;
        const isRange =
          iterable.kind === 'Infix'
            ? /^(until|downTo|step)$/.test(iterable.name)
            : iterable.kind === 'Binary' && iterable.operator.startsWith('..');
        return !isRange && !this.isEager(iterable);
      }
      default:
        return false;
    }
  }

  /** A getter or a setter. */
  private accesses(node: K.Name | K.MemberAccess): boolean {
    const { symbol, name } = node;
    const parent = this.facts.parent(node);
    if (parent?.kind === 'Call' && parent.callee === node) return false;
    if (symbol) {
      const hasAccessor = symbol.origin !== 'java' || symbol.syntheticProperty !== undefined;
      return symbol.kind === 'property' && hasAccessor && this.runs(symbol);
    }
    if (!/^[a-z_]/.test(name) || /^(it|field|java|javaClass)$/.test(name)) return false;
    if (node.kind === 'Name') return true;
    let head = node.receiver;
    while (head.kind === 'MemberAccess') head = head.receiver;
    // Android's resource ids are constants of a generated class.
    return !(head.kind === 'Name' && head.name === 'R') && !this.isEager(node.receiver);
  }

  private operates(receiver: K.Expr, ...names: string[]): boolean {
    return !this.isEager(receiver) && (this.entersMembers(receiver, names) ?? true);
  }

  /** A value, a text or a collection of the library, which has no code of the project behind it. */
  private isEager(expr: K.Expr): boolean {
    const name = className(this.facts.typeOf(expr));
    if (name !== undefined)
      return (
        SELF_CONTAINED.test(`${name}.`) && (!DEFERRED.test(name) || this.iteratesEagerly(expr))
      );
    // Whatever these are applied to is examined in its own right.
    return (
      /^(Binary|Prefix|Postfix|Infix|Parenthesized)$/.test(expr.kind) &&
      !(expr.kind === 'Binary' && expr.operator === '?:')
    );
  }

  /** `xs.iterator()` or `xs.withIndex()` of a plain collection, or a local that holds one. */
  private iteratesEagerly(expr: K.Expr): boolean {
    const local =
      expr.kind === 'Name' && expr.symbol?.kind === 'local'
        ? this.facts.declarationOf(expr.symbol)
        : undefined;
    const isFixed = local?.kind === 'Property' && this.facts.writesOf(local.symbol).length === 0;
    const value = isFixed ? local.initializer : expr;
    const access = value?.kind === 'Call' ? value.callee : undefined;
    return (
      access?.kind === 'MemberAccess' &&
      /^(iterator|withIndex)$/.test(access.name) &&
      this.isEager(access.receiver)
    );
  }

  /** Undefined when the value's class is not the project's, or has no such function. */
  private entersMembers(value: K.Expr, names: readonly string[]): boolean | undefined {
    const type = this.facts.typeOf(value);
    const symbol = type?.kind === 'NamedType' ? type.symbol : undefined;
    if (symbol?.origin !== 'project') return undefined;
    const members = [symbol, ...(symbol.supers ?? [])]
      .map((each) => this.facts.declarationOf(each))
      .flatMap((each) => (each?.kind === 'Class' ? each.members : []))
      .filter(
        (member): member is K.Function => member.kind === 'Function' && names.includes(member.name),
      );
    return members.length === 0 ? undefined : members.some((member) => this.runs(member.symbol));
  }

  /** A library function is handed code that is not in sight. */
  private passesCode(call: K.Call, callee: KotlinSymbol | undefined): boolean {
    if (callee?.origin === 'project' || STORES.test(callee?.name ?? '')) return false;
    const receiver = call.callee.kind === 'MemberAccess' ? [call.callee.receiver] : [];
    return [...receiver, ...call.args.map(({ value }) => value)].some((value) => {
      if (value.kind === 'Lambda' || value.kind === 'CallableReference') return false;
      const type = this.facts.declaredTypeOf(value);
      if (type?.kind !== 'NamedType') return type?.kind === 'FunctionType';
      const isOwnIterable =
        type.symbol?.origin === 'project' &&
        type.symbol.supers?.some(({ name }) => /^(Iterable|Sequence)$/.test(name));
      return (
        isOwnIterable === true ||
        (DEFERRED.test(className(type) ?? '') && !this.iteratesEagerly(value))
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
    // The declaration comes first, since the linter reads its file only now.
    const declaration = this.facts.declarationOf(callee);
    const isMember = callee.kind === 'function' || callee.kind === 'property';
    if (isMember && callee.outside?.overridden) return true;
    if (callee.kind === 'function' && callee.owner?.isFunctional) return true;
    const owner = this.facts.declarationOf(callee.kind === 'constructor' ? callee.owner : callee);
    const parts = owner?.kind === 'Class' ? constructionOf(owner) : [];
    if (!declaration && owner?.kind !== 'Class') return true;
    const overriders =
      declaration && 'modifiers' in declaration && declaration.kind !== 'Class'
        ? this.facts.overridersOf(callee)
        : [];
    for (const each of [declaration, ...overriders]) {
      if (each?.kind !== 'Property' && each?.kind !== 'Function') continue;
      if (runsUnseen(each)) return true;
      parts.push(
        ...(each.kind === 'Function' ? [each] : [each.getter, each.setter, each.delegate]),
      );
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

function runsUnseen(member: K.Property | K.Function): boolean {
  if (member.modifiers.some((each) => /^(suspend|external|expect)$/.test(each))) return true;
  const delegate = member.kind === 'Property' ? member.delegate : undefined;
  return (
    delegate !== undefined && !(delegate.kind === 'Call' && libraryCallName(delegate) === 'lazy')
  );
}

function constructionOf(owner: K.Class): (K.Node | undefined)[] {
  const members = owner.members.map((member) => {
    if (member.kind === 'Property') return member.initializer;
    return member.kind === 'Init' || member.kind === 'Constructor' ? member : undefined;
  });
  return [owner.primaryConstructor, ...owner.supertypes, ...members];
}
