// The call that takes the value out of an `Optional`.
import type * as K from '../../../kotlin/ast.js';
import {
  binary,
  call,
  librarySymbol,
  name,
  notNull,
  nullLiteral,
  string,
  throwExpr,
} from '../../../kotlin/build.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  assuming,
  type Facts,
  isPlatformType,
  replace,
  type Risk,
  type RuleContext,
  update,
  withNullability,
} from '../../engine/index.js';
import {
  asAction,
  exitsOf,
  lambdaIn,
  passedTo,
  qualifiedNameOf,
  soleValue,
} from '../../code/actions.js';
import {
  asMethodCall,
  calleeName,
  declaredParameters,
  extensionCall,
  libraryCall,
  type MethodCall,
} from '../../code/calls.js';
import { contentOf, isOptional } from '../../code/optionals.js';
import { isNullLiteral, UNIT } from '../../code/type-families.js';
import { expectedType } from '../../engine/typing/index.js';
import { canUnwrap, nullableForm, safeLet, safeScope } from './nullable-form.js';

export const TERMINALS = /^(orElse(Get|Throw)?|get(OrNull)?|isPresent|isEmpty|ifPresent(OrElse)?)$/;

interface Offer {
  readonly value: K.Statement | undefined;
  readonly risk?: Risk;
}

export function checkChain(node: K.Call | K.MemberAccess, context: RuleContext): void {
  const { facts, report } = context;
  const last = node.kind === 'Call' ? asMethodCall(node) : asPropertyRead(node, facts);
  if (!last || !TERMINALS.test(last.name) || !isOptional(last.receiver, facts)) return;
  const { value: subject, isOpaque } = nullableForm(last.receiver, facts);
  // On a library's `Optional`, its own method is as short as any.
  if (isOpaque && !/^orElse(Get|Throw)?$/.test(last.name)) return;
  if (isOpaque && (last.name === 'orElse' ? !isNullLiteral(last.args[0]) : last.args.length === 0))
    return;
  if (isNullLiteral(subject) && last.name !== 'getOrNull') return;
  if (!canUnwrap(subject, facts)) return;
  const { value, risk } = consume(subject, last, context);
  if (value)
    report({
      node,
      message: 'Use a nullable value in place of an `Optional`.',
      fix: [replace(node, value)],
      ...risk,
    });
}

/** Kotlin also reads `isPresent()` as a property. */
function asPropertyRead(access: K.MemberAccess, facts: Facts): MethodCall | undefined {
  const parent = facts.parent(access);
  if (
    access.isSafe ||
    !/^is/.test(access.name) ||
    (parent?.kind === 'Call' && parent.callee === access)
  )
    return undefined;
  return { call: call(access), access, receiver: access.receiver, name: access.name, args: [] };
}

function consume(subject: K.Expr, last: MethodCall, context: RuleContext): Offer {
  const { facts } = context;
  const [first, second] = last.args;
  const content = contentOf(facts.typeOf(last.receiver));
  const orElse = (other: K.Expr | undefined): K.Expr | undefined =>
    other && { ...binary(subject, '?:', other), type: content };
  switch (last.name) {
    case 'getOrNull':
      return { value: subject };
    case 'isPresent':
    case 'isEmpty':
      return { value: binary(subject, last.name === 'isPresent' ? '!=' : '==', nullLiteral()) };
    case 'orElse': {
      const risk = first && riskOfSkipping(first, facts);
      if (!first || !risk) return { value: undefined };
      const value = isNullLiteral(first) ? subject : orElse(first);
      return {
        value: facts.nullability(first) === 'nullable' ? fitted(value, last.call, facts) : value,
        risk,
      };
    }
    case 'orElseGet': {
      const other = supplied(first, facts);
      return {
        value:
          other && facts.nullability(other) === 'nullable'
            ? fitted(orElse(other), last.call, facts)
            : orElse(other),
      };
    }
    case 'orElseThrow':
    case 'get': {
      if (!first) return required(subject, last, context);
      const exception = supplied(first, facts);
      return {
        value: orElse(
          exception && (facts.alwaysJumps(exception) ? exception : throwExpr(exception)),
        ),
      };
    }
    case 'ifPresent': {
      const action = asAction(first, facts);
      return {
        value:
          action && isStatement(last.call, facts)
            ? safeLet(subject, action, last, UNIT, facts)
            : undefined,
      };
    }
    default:
      return {
        value: isStatement(last.call, facts)
          ? branching(subject, asAction(first, facts), lambdaIn(second, facts), last, facts)
          : undefined,
      };
  }
}

/** The last call of a lambda for Java gives no value either, whatever Kotlin could make of it. */
function isStatement(node: K.Call, facts: Facts): boolean {
  return !facts.isUsedAsValue(node) || facts.parent(node)?.kind === 'Lambda';
}

/** `orElse` evaluates its argument even when there is a value, and `?:` does not. */
function riskOfSkipping(fallback: K.Expr, facts: Facts): Risk | undefined {
  if (facts.isPure(fallback)) return {};
  const acts = (node: K.Node): boolean => {
    if (node.kind !== 'Call') return /^(Postfix|Assignment|Throw|Return)$/.test(node.kind);
    const isReader = /^(get[A-Z]|is[A-Z]|to[A-Z]|of|empty|\w+Of$|now$|name$|value$|id$)/.test(
      calleeName(node) ?? '',
    );
    return !isReader && facts.symbolOf(node)?.kind !== 'constructor' && !facts.isEffectFree(node);
  };
  if (containsNode(fallback, acts)) return undefined;
  return assuming('stable-reads', 'the fallback is read only when there is no value');
}

/** What a `Supplier` gives, as an expression. */
function supplied(supplier: K.Expr | undefined, facts: Facts): K.Expr | undefined {
  const action = lambdaIn(supplier, facts);
  if (action) {
    const lambda = passedTo('run', action, facts);
    const last = action.statements.at(-1);
    const type = last && 'type' in last ? last.type : undefined;
    return soleValue(action) ?? (lambda && libraryCall('kotlin.run', { lambda, type }));
  }
  const isFunction = supplier?.kind === 'Name' && facts.typeOf(supplier)?.kind === 'FunctionType';
  return isFunction && supplier.symbol?.kind !== 'property' ? call(supplier) : undefined;
}

/** Java's result had a platform type, which fitted any place. */
function fitted(value: K.Expr | undefined, place: K.Expr, facts: Facts): K.Expr | undefined {
  const parent = facts.parent(place);
  const expected = expectedType(place, facts);
  if (!value || expected?.nullable || isPlatformType(expected)) return value;
  if (expected || (parent?.kind === 'MemberAccess' && !parent.isSafe)) return notNull(value);
  if (parent?.kind === 'Argument') {
    const owner = facts.parent(parent);
    if (owner?.kind !== 'Call') return undefined;
    const parameter = declaredParameters(owner, facts)?.[owner.args.indexOf(parent)];
    return parameter?.typeRef?.nullable ||
      /^org\.(junit|assertj|hamcrest|slf4j)\./.test(qualifiedNameOf(owner, facts))
      ? value
      : undefined;
  }
  if (
    parent?.kind === 'Function' ||
    parent?.kind === 'StringTemplate' ||
    parent?.kind === 'MemberAccess'
  )
    return value;
  if (parent?.kind === 'Property')
    return facts.usesOf(parent.symbol).length === 0 ? value : undefined;
  return parent?.kind === 'Binary' && /^[!=]=/.test(parent.operator) ? value : undefined;
}

/** `get()`, which throws `NoSuchElementException`. */
function required(subject: K.Expr, last: MethodCall, context: RuleContext): Offer {
  const { facts } = context;
  if (facts.parent(subject) && facts.isNonNull(subject)) return { value: subject };
  const type = facts.typeOf(last.call);
  const search = /^kotlin\.(collections|sequences)\.(first|m(in|ax)(By|With)?)OrNull$/.exec(
    qualifiedNameOf(subject, facts),
  );
  const method = asMethodCall(subject);
  if (search && method) {
    const parts = {
      args: method.call.args,
      lambda: method.call.trailingLambda,
      type: type && withNullability(type, false),
    };
    const isPlain = !parts.lambda || exitsOf(parts.lambda, facts).length === 0;
    if (isPlain)
      return { value: extensionCall(method.receiver, search[0].replace(/OrNull$/, ''), parts) };
  }
  // An `Optional` that a library made is left to say so itself.
  if (
    containsNode(
      subject,
      (each) =>
        each.kind === 'Call' &&
        /OrNull$/.test(calleeName(each) ?? '') &&
        !/^kotlin\.(collections|sequences)/.test(qualifiedNameOf(each, facts)),
    )
  )
    return { value: undefined };
  if (context.isAssumed('fail-fast'))
    return {
      value: notNull(subject),
      risk: assuming('fail-fast', 'a missing value throws another exception'),
    };
  const constructor = librarySymbol('constructor', 'java.util.NoSuchElementException.<init>');
  const exception = call(name('NoSuchElementException', constructor), [string('No value present')]);
  return { value: binary(subject, '?:', throwExpr(exception)) };
}

function branching(
  subject: K.Expr,
  action: K.Lambda | undefined,
  otherwise: K.Lambda | undefined,
  last: MethodCall,
  facts: Facts,
): K.Statement | undefined {
  if (!action || !otherwise || exitsOf(otherwise, facts).length > 0) return undefined;
  const present = safeScope(
    'also',
    subject,
    action,
    last,
    contentOf(facts.typeOf(last.receiver)),
    facts,
  );
  return (
    present &&
    binary(present, '?:', soleValue(otherwise) ?? libraryCall('kotlin.run', { lambda: otherwise }))
  );
}

/** `assertEquals(Optional.of(a), Optional.ofNullable(b))` compares `a` and `b`. */
export function checkComparison(node: K.Call, { facts, report }: RuleContext): void {
  if (!/^org\.junit\..*\.assert(Not)?Equals$/.test(qualifiedNameOf(node, facts))) return;
  const sides = node.args.filter(({ value }) => isOptional(value, facts));
  const forms = sides.map(({ value }) => nullableForm(value, facts));
  if (sides.length !== 2 || forms.some(({ isOpaque }) => isOpaque)) return;
  const fix = sides.map((side, index) => update(side, { value: forms[index]?.value }));
  report({ node, message: 'Compare the values themselves.', fix });
}
