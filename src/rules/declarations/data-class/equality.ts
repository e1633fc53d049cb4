// Decides whether a hand-written `equals` is the one that a data class generates. It is spelled in
// too many ways to match, so it is run on every kind of argument that could tell them apart.
import type * as K from '../../../kotlin/ast.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { isExpr } from '../../../kotlin/walk.js';
import { className, type Facts, isPrimitiveType, statementsOf } from '../../engine/index.js';
import { has, isNullLiteral, withoutAssertion } from '../../classes/members.js';

type Other = 'same' | 'null' | 'stranger' | 'peer';
type Relation = 'equal' | 'different' | 'both-null' | 'own-null' | 'other-null';

type Value =
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'null' }
  | { readonly kind: 'object' | 'class'; readonly isOwn: boolean }
  | {
      readonly kind: 'field';
      readonly isOwn: boolean;
      readonly field: K.Parameter;
      readonly isBits?: boolean;
    };

/** The body does something that the generated `equals` would not, or that is not understood. */
class Mismatch extends Error {}

const isFloating = (field: K.Parameter): boolean =>
  /^kotlin\.(Float|Double)$/.test(className(field.typeRef) ?? '');

class Trial {
  private readonly locals = new Map<KotlinSymbol | undefined, Value>();

  constructor(
    private readonly owner: K.Class,
    private readonly other: Other,
    private readonly relations: ReadonlyMap<K.Parameter, Relation>,
    private readonly facts: Facts,
  ) {}

  result(equals: K.Function): boolean {
    this.locals.set(equals.parameters[0]?.symbol, { kind: 'object', isOwn: false });
    const { body } = equals;
    const result = body?.kind === 'Block' ? this.run(body) : body && this.test(body);
    if (result === undefined) throw new Mismatch();
    return result;
  }

  /** What it returns, if it does. */
  private run(body: K.Body | undefined): boolean | undefined {
    for (const statement of statementsOf(body)) {
      if (statement.kind === 'Return' && statement.value) return this.test(statement.value);
      if (statement.kind === 'If') {
        const result = this.run(
          this.test(statement.condition) ? statement.then : statement.otherwise,
        );
        if (result !== undefined) return result;
      } else if (statement.kind === 'Property' && statement.initializer) {
        this.locals.set(statement.symbol, this.evaluate(statement.initializer));
      } else if (statement.kind === 'As') {
        this.evaluate(statement);
      } else {
        throw new Mismatch();
      }
    }
    return undefined;
  }

  private test(expr: K.Expr): boolean {
    const result = this.evaluate(expr);
    if (result.kind !== 'boolean') throw new Mismatch();
    return result.value;
  }

  private evaluate(outer: K.Expr): Value {
    const expr = withoutAssertion(outer);
    const truth = (value: boolean): Value => ({ kind: 'boolean', value });
    switch (expr.kind) {
      case 'Literal':
        if (isNullLiteral(expr)) return { kind: 'null' };
        if (expr.literalKind === 'boolean') return truth(expr.text === 'true');
        break;
      case 'This':
        return { kind: 'object', isOwn: true };
      case 'Name':
        return this.locals.get(expr.symbol) ?? this.select({ kind: 'object', isOwn: true }, expr);
      case 'MemberAccess':
        return this.select(this.evaluate(expr.receiver), expr);
      case 'As':
        if (this.isInstance(expr)) return this.evaluate(expr.operand);
        break;
      case 'Is':
        return truth(this.isInstance(expr) !== expr.negated);
      case 'Prefix':
        if (expr.operator === '!') return truth(!this.test(expr.operand));
        break;
      case 'Binary':
        return truth(this.binary(expr));
      case 'If': {
        const [branch, ...rest] = statementsOf(
          this.test(expr.condition) ? expr.then : expr.otherwise,
        );
        if (branch && isExpr(branch) && rest.length === 0) return this.evaluate(branch);
        break;
      }
      case 'Call':
        return this.call(expr);
      default:
    }
    throw new Mismatch();
  }

  private isInstance({ operand, typeRef }: K.Is | K.As): boolean {
    const value = this.evaluate(operand);
    if (
      value.kind !== 'object' ||
      typeRef.kind !== 'NamedType' ||
      typeRef.symbol !== this.owner.symbol
    )
      throw new Mismatch();
    return value.isOwn || this.other === 'same' || this.other === 'peer';
  }

  private select(receiver: Value, { name, symbol }: K.Name | K.MemberAccess): Value {
    if (receiver.kind !== 'object') throw new Mismatch();
    const { isOwn } = receiver;
    if (name === 'javaClass' && (isOwn || this.other !== 'null')) return { kind: 'class', isOwn };
    const field = this.facts.declarationOf(symbol);
    if (field?.kind !== 'Parameter' || !this.relations.has(field)) throw new Mismatch();
    if (!isOwn && (this.other === 'null' || this.other === 'stranger')) throw new Mismatch();
    return { kind: 'field', isOwn, field };
  }

  private binary({ left, operator, right }: K.Binary): boolean {
    if (operator === '&&') return this.test(left) && this.test(right);
    if (operator === '||') return this.test(left) || this.test(right);
    if (!/^[!=]==?$/.test(operator)) throw new Mismatch();
    const isZero = right.kind === 'Literal' && right.text === '0';
    const areEqual =
      isZero && left.kind === 'Call'
        ? this.comparesEqual(left)
        : this.areEqual(this.evaluate(left), this.evaluate(right), operator.length === 3);
    return areEqual === operator.startsWith('=');
  }

  private operands({ callee, args }: K.Call): Value[] {
    const isStatic = callee.kind !== 'MemberAccess' || callee.symbol?.isStatic === true;
    const receiver = !isStatic && callee.kind === 'MemberAccess' ? [callee.receiver] : [];
    return [...receiver, ...args.map(({ value }) => value)].map((each) => this.evaluate(each));
  }

  /** `a.compareTo(b) == 0`, which is how a data class compares floating-point numbers. */
  private comparesEqual(call: K.Call): boolean {
    const [a, b] = this.operands(call);
    const isComparison = 'name' in call.callee && /^compare(To)?$/.test(call.callee.name);
    if (
      !isComparison ||
      a?.kind !== 'field' ||
      b?.kind !== 'field' ||
      !isPrimitiveType(a.field.typeRef)
    )
      throw new Mismatch();
    return this.areEqual({ ...a, isBits: true }, b, false);
  }

  private call(call: K.Call): Value {
    const name = 'name' in call.callee ? call.callee.name : '';
    const [a, b] = this.operands(call);
    if (/^(toBits|doubleToLongBits|floatToIntBits)$/.test(name) && a?.kind === 'field')
      return { ...a, isBits: true };
    const isOfLibrary =
      call.args.length === 1 ||
      this.facts.symbolOf(call)?.qualifiedName === 'java.util.Objects.equals';
    if (name !== 'equals' || !isOfLibrary || a?.kind !== 'field' || !b) throw new Mismatch();
    return { kind: 'boolean', value: this.areEqual({ ...a, isBits: true }, b, false) };
  }

  private isNull(value: Value): boolean {
    if (value.kind === 'object') return !value.isOwn && this.other === 'null';
    if (value.kind !== 'field') return value.kind === 'null';
    const relation = this.relations.get(value.field);
    return relation === 'both-null' || relation === (value.isOwn ? 'own-null' : 'other-null');
  }

  private areEqual(a: Value, b: Value, byIdentity: boolean): boolean {
    if (a.kind === 'null' || b.kind === 'null') return this.isNull(a) && this.isNull(b);
    if (a.kind === 'boolean' || b.kind === 'boolean' || a.isOwn === b.isOwn) throw new Mismatch();
    if (a.kind === 'object' && b.kind === 'object' && byIdentity) return this.other === 'same';
    if (a.kind === 'class' && b.kind === 'class') return this.other !== 'stranger';
    if (a.kind !== 'field' || b.kind !== 'field' || a.field !== b.field) throw new Mismatch();
    if ((byIdentity && !this.isEnum(a.field)) || (isFloating(a.field) && !a.isBits))
      throw new Mismatch();
    return /^(equal|both-null)$/.test(this.relations.get(a.field) ?? '');
  }

  private isEnum({ typeRef }: K.Parameter): boolean {
    const type = this.facts.declarationOf(
      typeRef?.kind === 'NamedType' ? typeRef.symbol : undefined,
    );
    return type?.kind === 'Class' && has(type, 'enum');
  }
}

function relationsOf({ typeRef }: K.Parameter): Relation[] {
  return typeRef?.nullable ? ['different', 'both-null', 'own-null', 'other-null'] : ['different'];
}

/** All fields equal, then each field and each neighbouring pair in every other relation. */
function* variations(fields: readonly K.Parameter[]): Iterable<Map<K.Parameter, Relation>> {
  const equal = new Map<K.Parameter, Relation>(fields.map((field) => [field, 'equal']));
  yield equal;
  for (const [index, field] of fields.entries()) {
    const next = fields[index + 1];
    for (const relation of relationsOf(field)) {
      const single = new Map(equal).set(field, relation);
      yield single;
      if (next) yield* relationsOf(next).map((second) => new Map(single).set(next, second));
    }
  }
}

export function isStructuralEquals(equals: K.Function, owner: K.Class, facts: Facts): boolean {
  const fields = owner.primaryConstructor?.parameters ?? [];
  const [equal = new Map()] = variations(fields);
  const gives = (other: Other, relations: Map<K.Parameter, Relation>, expected: boolean): boolean =>
    new Trial(owner, other, relations, facts).result(equals) === expected;
  const isEqual = (relations: Map<K.Parameter, Relation>): boolean =>
    [...relations.values()].every((each) => each === 'equal' || each === 'both-null');
  try {
    return (
      gives('same', equal, true) &&
      gives('null', equal, false) &&
      gives('stranger', equal, false) &&
      [...variations(fields)].every((each) => gives('peer', each, isEqual(each)))
    );
  } catch (error) {
    if (error instanceof Mismatch) return false;
    throw error;
  }
}
