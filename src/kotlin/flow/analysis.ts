// Kotlin's smart casts. It follows the K2 compiler, and where it cannot, it knows less, never more.
import type * as K from '../ast.js';
import { pushChildren } from '../children.js';
import { forEachChild, isExpr } from '../walk.js';
import { assignedBy, assignedIn } from './assignments.js';
import { Conditions, type Outcomes, swap } from './conditions.js';
import { invocationOf, libraryCallName, neverReturns } from './contracts.js';
import { coversAllCases } from './exhaustive.js';
import type { FlowHost } from './host.js';
import { forget, learn, learnAll, merge, type Narrowing, NOTHING_KNOWN } from './state.js';
import type { State } from './state.js';
import { className, isPlatformType, sameClass } from './types.js';
import { Variables } from './variables.js';

interface Loop {
  readonly label: string | undefined;
  breaks: State;
  continues: State;
}

/** Lets a rule ask what a rewrite would prove, before it makes it. */
export interface Suppositions {
  /** Reads to treat as if one local stood for them all. */
  readonly oneValue?: ReadonlySet<K.Expr>;
  /** A call to treat as a test, since it gives `answer` whenever `subject` is null. */
  readonly nullTest?: { readonly call: K.Call; readonly subject: K.Expr; readonly answer: boolean };
}

const isJunction = ({ operator }: K.Binary): boolean => operator === '&&' || operator === '||';

/** The smart casts in one member. */
export class FlowAnalysis {
  private readonly narrowings = new Map<K.Expr, Narrowing>();
  private readonly loops: Loop[] = [];
  /** What held at the end of the latest `?.`, on the path where its receiver was not null. */
  private lastSafeAccess: { node: K.MemberAccess; completed: State } | undefined;
  private readonly variables: Variables;
  private readonly conditions: Conditions;

  constructor(
    private readonly host: FlowHost,
    private readonly supposing: Suppositions = {},
  ) {
    this.variables = new Variables(host, supposing.oneValue);
    this.conditions = new Conditions(host, this.variables);
  }

  run(root: K.Node): void {
    this.visit(root, NOTHING_KNOWN);
  }

  narrowingOf(expr: K.Expr): Narrowing | undefined {
    return this.narrowings.get(expr);
  }

  private children(node: K.Node, before: State): State {
    const pending: K.Node[] = [];
    pushChildren(node, pending);
    let state = before;
    while (pending.length > 0) state = this.visit(pending.pop(), state);
    return state;
  }

  private apart(node: K.Node, state: State): State {
    forEachChild(node, (child) => void this.visit(child, state));
    return state;
  }

  private visit(node: K.Node | undefined, state: State): State {
    if (!node || !state) return state;
    switch (node.kind) {
      case 'Literal':
      case 'NamedType':
      case 'FunctionType':
      case 'IntersectionType':
        return state;
      case 'Name':
      case 'This':
        return this.record(node, state);
      case 'MemberAccess':
        return this.access(node, state, (inner) => this.record(node, inner));
      case 'Call':
        if (this.supposing.oneValue?.has(node)) return this.record(node, state);
        if (node.callee.kind !== 'MemberAccess') {
          return this.call(node, this.visit(node.callee, state));
        }
        return this.access(node.callee, state, (inner) => this.call(node, inner));
      case 'NotNull':
        return this.conditions.assumeNonNull(node.operand, this.visit(node.operand, state));
      case 'As': {
        const after = this.visit(node.operand, state);
        return node.isSafe ? after : this.conditions.assumeType(node.operand, node.typeRef, after);
      }
      case 'Binary':
        return this.binary(node, state);
      case 'Prefix':
      case 'Postfix': {
        const after = this.visit(node.operand, state);
        return assignedBy(node) ? this.step(node.operand, after) : after;
      }
      case 'Assignment':
        return this.assignment(node, state);
      case 'Property':
        return this.property(node, state);
      case 'Parameter':
        this.visit(node.defaultValue, state);
        return state;
      case 'If':
        return this.ifChain(node, state);
      case 'When':
        return this.when(node, state);
      case 'For':
      case 'While':
      case 'DoWhile':
        return this.loop(node, state);
      case 'Try':
        return this.try(node, state);
      case 'Return':
      case 'Throw':
        this.visit(node.value, state);
        return undefined;
      case 'Break':
      case 'Continue':
        return this.jump(node, state);
      case 'Lambda':
        return this.lambda(node, state);
      case 'EnumEntry':
        return this.apart(node, state);
      case 'Function':
      case 'Accessor':
      case 'Constructor':
      case 'Class': {
        const inner = state.size > 0 ? forget(state, assignedIn(node)) : state;
        if (node.kind === 'Class') this.apart(node, inner);
        else this.children(node, inner);
        return inner;
      }
      default:
        return this.children(node, state);
    }
  }

  private record(expr: K.Expr, state: State): State {
    if (!state || state.size === 0) return state;
    const variable = this.variables.known(expr);
    const narrowing = variable && state.get(variable);
    if (narrowing) this.narrowings.set(expr, narrowing);
    return state;
  }

  /** After `?.`, the rest runs only if the receiver is not null. */
  private access(node: K.MemberAccess, before: State, rest: (state: State) => State): State {
    const state = this.visit(node.receiver, before);
    if (!node.isSafe) return rest(state);
    const completed = rest(this.conditions.assumeNonNull(node.receiver, state));
    this.lastSafeAccess = { node, completed };
    return merge(state, completed);
  }

  private call(node: K.Call, before: State): State {
    const name = node.callee.kind === 'Name' ? libraryCallName(node) : undefined;
    const first = node.args[0]?.value;
    if (first && (name === 'require' || name === 'check')) {
      const { whenTrue, whenFalse } = this.condition(first, before);
      this.visit(node.trailingLambda, merge(whenTrue, whenFalse));
      return whenTrue;
    }
    let state = before;
    // Lambdas run after all the other arguments are evaluated.
    for (const { value } of node.args)
      if (value.kind !== 'Lambda') state = this.visit(value, state);
    for (const { value } of node.args)
      if (value.kind === 'Lambda') state = this.visit(value, state);
    state = this.visit(node.trailingLambda, state);
    if (first && (name === 'requireNotNull' || name === 'checkNotNull')) {
      return this.conditions.assumeNonNull(first, state);
    }
    const isNothing = className(node.type) === 'kotlin.Nothing' && !node.type?.nullable;
    return isNothing || neverReturns(node) ? undefined : state;
  }

  /** Nothing that a lambda proves holds outside it, even if it is called in place. */
  private lambda(node: K.Lambda, before: State): State {
    const outside = before?.size ? forget(before, assignedIn(node)) : before;
    this.children(node, invocationOf(node, this.host) === 'once' ? before : outside);
    return outside;
  }

  private binary(node: K.Binary, before: State): State {
    if (isJunction(node)) {
      const { whenTrue, whenFalse } = this.condition(node, before);
      return merge(whenTrue, whenFalse);
    }
    const spine: K.Binary[] = [];
    let first: K.Expr = node;
    for (; first.kind === 'Binary' && !isJunction(first); first = first.left) {
      spine.push(first);
    }
    let state = this.visit(first, before);
    for (const { operator, left, right } of spine.reverse()) {
      const skipped = operator === '?:' ? this.whenPresent(left, state) : undefined;
      state = merge(skipped, this.visit(right, state));
    }
    return state;
  }

  /** The state in which an expression that was just evaluated is not null. */
  private whenPresent(expr: K.Expr, state: State): State {
    const last = this.lastSafeAccess;
    const isSafeCall = last && expr.kind === 'Call' && expr.callee === last.node;
    return this.conditions.assumeNonNull(expr, isSafeCall ? last.completed : state);
  }

  private condition(expr: K.Expr, before: State): Outcomes {
    if (expr.kind === 'Parenthesized') return this.condition(expr.operand, before);
    if (expr.kind === 'Prefix' && expr.operator === '!') {
      return swap(this.condition(expr.operand, before));
    }
    if (expr.kind === 'Binary' && isJunction(expr)) {
      return this.junction(expr, before);
    }
    const state = this.visit(expr, before);
    const { nullTest } = this.supposing;
    if (nullTest?.call === expr) {
      const whenFalse = this.conditions.assumeNonNull(nullTest.subject, state);
      return swap({ whenTrue: state, whenFalse }, !nullTest.answer);
    }
    if (expr.kind === 'Is') return this.conditions.typeTest(expr.operand, expr, state);
    if (expr.kind !== 'Binary' || !/^[=!]==?$/.test(expr.operator)) {
      return this.conditions.atom(expr, state);
    }
    if (expr.right.kind !== 'Literal' && assignedIn(expr.right).size > 0) {
      return { whenTrue: state, whenFalse: state };
    }
    return swap(this.conditions.equality(expr.left, expr.right, state), expr.operator[0] === '!');
  }

  /** A run of `&&`, or of `||`, which is the same with true and false exchanged. */
  private junction(expr: K.Binary, before: State): Outcomes {
    const operands: K.Expr[] = [];
    let first: K.Expr = expr;
    for (; first.kind === 'Binary' && first.operator === expr.operator; first = first.left) {
      operands.push(first.right);
    }
    const isOr = expr.operator === '||';
    let [whenTrue, whenFalse]: State[] = [before, undefined];
    for (const operand of [first, ...operands.reverse()]) {
      const outcomes = swap(this.condition(operand, whenTrue), isOr);
      whenTrue = outcomes.whenTrue;
      whenFalse = merge(whenFalse, outcomes.whenFalse);
    }
    return swap({ whenTrue, whenFalse }, isOr);
  }

  /** `x++` and `x += 1` leave a value that is not null. */
  private step(target: K.Expr, before: State): State {
    if (target.kind !== 'Name' || target.symbol?.kind === 'property' || !target.symbol)
      return before;
    const wasNonNull = this.narrowings.get(target)?.isNonNull ?? false;
    const state = forget(before, new Set([target.symbol]));
    return learn(state, this.variables.of(target), { isNonNull: wasNonNull, types: [] });
  }

  private assignment(node: K.Assignment, before: State): State {
    const { target, value } = node;
    if (node.operator !== '=') return this.step(target, this.children(node, before));
    if (target.kind === 'MemberAccess' && target.isSafe) {
      return this.access(target, before, (state) => this.visit(value, state));
    }
    let state = this.visit(value, this.children(target, before));
    if (target.kind === 'Name' && target.symbol) state = forget(state, new Set([target.symbol]));
    const variable = this.variables.of(target);
    if (!variable || !state) return state;
    const [declared, type] = [this.host.declaredTypeOf(target), this.host.typeOf(value)];
    const isNarrower = type && declared && (!sameClass(type, declared) || isPlatformType(type));
    const types = isNarrower && className(type) !== 'kotlin.Nothing' ? [type] : [];
    const isNonNull =
      !(declared && this.host.isNonNullType(declared)) && this.host.isNonNull(value);
    return learn(state, variable, { isNonNull, types });
  }

  private property(node: K.Property, before: State): State {
    const { symbol, initializer } = node;
    if (node.getter ?? node.setter) return this.apart(node, before);
    if (!symbol || !initializer) return this.children(node, before);
    const outcomes = this.condition(initializer, before);
    const state = merge(outcomes.whenTrue, outcomes.whenFalse);
    if (state && node.binding === 'val') {
      if (outcomes.whenTrue !== outcomes.whenFalse) {
        const whenTrue = this.lasting(outcomes.whenTrue);
        const whenFalse = this.lasting(outcomes.whenFalse);
        this.conditions.impliedByTruth.set(symbol, { whenTrue, whenFalse });
      } else if (!node.typeRef || !this.variables.of(initializer)) {
        const implied = this.conditions.assumeNonNull(initializer, NOTHING_KNOWN);
        if (implied?.size) this.conditions.impliedByNonNull.set(symbol, this.lasting(implied));
      }
    }
    // With a written type, the initializer proves nothing; without, the two are the same value.
    const inherited = node.typeRef ? undefined : this.narrowings.get(initializer);
    return inherited ? learn(state, this.variables.ofLocal(symbol), inherited) : state;
  }

  /** The part of a state that no assignment can end. */
  private lasting(state: State): State {
    const entries = [...(state ?? NOTHING_KNOWN)].filter(
      ([{ root }]) => !root || root.kind === 'property' || this.host.writesOf(root).length === 0,
    );
    return new Map(entries);
  }

  private ifChain(node: K.If, before: State): State {
    let [ends, state]: State[] = [undefined, before];
    let branch: K.Body | undefined = node;
    for (; branch?.kind === 'If'; branch = branch.otherwise) {
      const outcomes = this.condition(branch.condition, state);
      ends = merge(ends, this.visit(branch.then, outcomes.whenTrue));
      state = outcomes.whenFalse;
    }
    return merge(ends, this.visit(branch, state));
  }

  private when(node: K.When, before: State): State {
    let state = this.visit(node.subject, before);
    let subject = node.subject;
    if (subject?.kind === 'Property') {
      subject = { kind: 'Name', name: subject.name, symbol: subject.symbol };
    }
    let ends: State;
    for (const branch of node.branches) {
      let entry = branch.conditions.length === 0 ? state : undefined;
      if (branch.conditions.length === 0) state = undefined;
      for (const condition of branch.conditions) {
        const outcomes = this.whenCondition(subject, condition, state);
        entry = merge(entry, outcomes.whenTrue);
        state = outcomes.whenFalse;
      }
      if (branch.guard) {
        const outcomes = this.condition(branch.guard, entry);
        entry = outcomes.whenTrue;
        state = merge(state, outcomes.whenFalse);
      }
      ends = merge(ends, this.visit(branch.body, entry));
    }
    return state && coversAllCases(node, this.host) ? ends : merge(ends, state);
  }

  private whenCondition(
    subject: K.Expr | undefined,
    test: K.WhenCondition,
    before: State,
  ): Outcomes {
    if (!subject && isExpr(test)) return this.condition(test, before);
    const state = this.visit(test, before);
    if (!subject || test.kind === 'WhenIn') return { whenTrue: state, whenFalse: state };
    if (test.kind === 'WhenIs') return this.conditions.typeTest(subject, test, state);
    return this.conditions.equality(subject, test, state);
  }

  /** What a loop assigns is unknown at its head; nothing else comes round the back edge. */
  private loop(node: K.For | K.While, before: State): State {
    const loop: Loop = { label: node.label, breaks: undefined, continues: undefined };
    const start = node.kind === 'For' ? this.visit(node.iterable, before) : before;
    const head = start?.size ? forget(start, assignedIn(node)) : start;
    let exit = head;
    this.loops.push(loop);
    if (node.kind === 'For') {
      this.visit(node.body, head);
    } else {
      const isEndless = node.condition.kind === 'Literal' && node.condition.text === 'true';
      const tested =
        node.kind === 'While' ? head : merge(this.visit(node.body, head), loop.continues);
      const { whenTrue, whenFalse } = this.condition(node.condition, tested);
      if (node.kind === 'While') this.visit(node.body, whenTrue);
      // kotlinc learns nothing from the condition of a loop that a `break` also leaves.
      exit = isEndless ? undefined : loop.breaks ? merge(whenTrue, whenFalse) : whenFalse;
    }
    this.loops.pop();
    return merge(exit, loop.breaks);
  }

  private jump(node: K.Jump, state: State): State {
    const loop = this.loops.findLast(({ label }) => !node.label || label === node.label);
    const finalizers: K.Block[] = [];
    for (const ancestor of this.host.ancestors(node)) {
      if (ancestor.kind === 'Try' && ancestor.finalizer) finalizers.push(ancestor.finalizer);
    }
    const leaving = forget(state, assignedIn(...finalizers));
    if (loop && node.kind === 'Break') loop.breaks = merge(loop.breaks, leaving);
    else if (loop) loop.continues = merge(loop.continues, leaving);
    return undefined;
  }

  private try(node: K.Try, before: State): State {
    let ends = this.visit(node.body, before);
    const interrupted = forget(before, assignedIn(node.body));
    for (const { body } of node.catches) ends = merge(ends, this.visit(body, interrupted));
    if (!node.finalizer) return ends;
    const finished = this.visit(node.finalizer, forget(interrupted, assignedIn(...node.catches)));
    return learnAll(forget(ends, assignedIn(node.finalizer)), finished);
  }
}
