import type * as K from '../../kotlin/ast.js';
import { qualifiedNameOf } from '../../kotlin/binder/inert-annotations.js';
import { nullLiteral, notNull } from '../../kotlin/build.js';
import { jvmGetterName, jvmSetterName } from '../classes/accessor-names.js';
import { Exposure } from '../classes/construction.js';
import {
  annotationsExcept,
  functionsNamed,
  has,
  holderOf,
  isNullLiteral,
  isOnThis,
  ownField,
  subclassesOf,
  superclassesOf,
} from '../classes/members.js';
import { functionReturns } from '../code/bodies.js';
import { isNullFailureCaught } from '../code/callers.js';
import { needsExpectedType } from '../code/locals.js';
import { narrowingHazard, typesVariable } from '../code/narrowing.js';
import { chainOf } from '../code/null-tests.js';
import type { Risk } from '../engine/assumptions.js';
import {
  allRisks,
  assuming,
  type Facts,
  isPrimitiveType,
  isTypeParameter,
  replace,
  update,
  className,
  type Finding,
} from '../engine/index.js';
import { type Rule, type RuleContext, type Use, withNullability } from '../engine/index.js';
import { isAnnotated } from '../../kotlin/annotations.js';
import {
  guessUses,
  isIndifferent,
  GUESSED_VALUE,
  isPresumedNonNull,
  GUESSED_USES,
  isWorthSearching,
} from './guesses.js';
import { asInitializationTests, isGuarded } from './initialization-tests.js';

/** A framework calls these before anything else, or sets what they annotate. */
const SETUP_METHODS = /^(onCreate|onCreateView|onViewCreated|onAttach|onFinishInflate|setUp)$/;
const SETUP_ANNOTATIONS = ['Before', 'BeforeEach', 'BeforeClass', 'BeforeAll', 'PostConstruct'];
const INJECTIONS = ['Inject', 'Autowired', 'Mock', 'MockBean', 'InjectMocks', 'Captor', 'BindView'];

export const lateinit: Rule = {
  id: 'lateinit',
  summary: 'A nullable property that is set later, and never used while null, becomes `lateinit`.',
  unsafeWhen: 'it may be passed on while unset, or code that is not being rewritten may use it',
  phase: 'classes',
  examples: [
    {
      before: `class Upload {
    private var target: String? = null

    fun prepare(name: String) {
        target = name
    }

    fun size() = target!!.length
}`,
      after: `class Upload {
    private lateinit var target: String

    fun prepare(name: String) {
        target = name
    }

    fun size() = target.length
}`,
    },
  ],
  visitors: {
    Property(node, context) {
      const finding = lateinitFinding(node, context);
      if (finding) context.report(finding);
    },
  },
};

export function lateinitFinding(node: K.Property, context: RuleContext): Finding | undefined {
  const { facts, mode } = context;
  const { symbol, typeRef } = node;
  if (!symbol || !typeRef || !isCandidate(node, typeRef, facts)) return undefined;
  if (node.annotations.length === 0 && !isWorthSearching(node, context)) return undefined;
  const { likely, doubtful } =
    mode === 'lint' ? guessUses(node, facts) : { likely: [], doubtful: [] };
  if (!doubtful.every((use) => isIndifferent(use, facts))) return undefined;
  const uses = [...facts.usesOf(symbol), ...likely];
  const writes = uses.filter((use) => facts.accessOf(use) !== 'read');
  const reads = uses.filter((use) => facts.accessOf(use) !== 'write');
  // `@Autowired(required = false)` may leave it null.
  const isOptional = ({ args }: K.Annotation): boolean =>
    args.some(({ name }) => name === 'required' || name === 'optional');
  if (node.annotations.some(isOptional)) return undefined;
  const isInjected = isAnnotated(node, ...INJECTIONS);
  if (!isInjected && (writes.length === 0 || reads.length === 0)) return undefined;
  if (mode === 'lint' && reads.length === 0) return undefined;
  const values = writes.map((write) => valueOf(write, facts));
  const unproved = writes
    .filter((write) => !assignsNonNull(write, mode, facts))
    .map((write) => valueOf(write, facts));
  if (unproved.length > 0 && !(mode === 'lint' && isWorthAsserting(unproved, reads, facts)))
    return undefined;
  if (mode === 'lint' && typesVariable(reads, facts)) return undefined;
  const storing = mode === 'lint' ? riskOfStoring(values, unproved, facts) : {};
  const tested = reads.filter((read) => isNullTested(read, facts));
  // A `?.` that only got it past the compiler is harmless on a property that is never null.
  const isSafeCalled = (read: K.Node): boolean => {
    const parent = facts.parent(read);
    return mode === 'lint' && parent?.kind === 'MemberAccess' && parent.isSafe === true;
  };
  const assertions = reads
    .map((read) => facts.parent(read))
    .filter((parent) => parent?.kind === 'NotNull');
  const tests =
    mode === 'convert' && tested.length > 0 && !isSetByInit(node, facts)
      ? asInitializationTests(node, tested, assertions.length, facts)
      : undefined;
  if (!tests && !tested.every(isSafeCalled)) return undefined;

  const nonNull = { typeRef: withNullability(typeRef, false), initializer: undefined };
  const unasserted = [
    ...assertions.map((assertion) => replace(assertion, assertion.operand)),
    ...unproved.map((value) => replace(value, notNull(value))),
  ];
  if (isSetByInit(node, facts) && !symbol.outside?.reflective) {
    const binding =
      writes.length === 1 &&
      !symbol.outside?.written &&
      !node.setter &&
      !isAnnotated(node, 'Volatile')
        ? 'val'
        : 'var';
    return {
      node,
      message: `\`${node.name}\` is set during construction, so it need not be nullable.`,
      fix: [update(node, { ...nonNull, binding }), ...unasserted],
      ...allRisks([
        storing,
        { unsafe: outsideHazard(node, false, facts) ?? narrowingHazard(reads, 'null', context) },
      ]),
    };
  }
  if ((tested.length > 0 && !tests) || (assertions.length === 0 && !isInjected)) return undefined;

  const modifiers: K.Modifier[] = [...node.modifiers, 'lateinit'];
  const annotations = annotationsExcept(node, 'JvmField');
  const fix = [
    update(node, { ...nonNull, modifiers, annotations }),
    ...unasserted,
    ...(tests ?? []),
  ];
  // A test shows that some code runs before the set-up.
  const isSetUp = !tests && (isInjected || writes.some((write) => isInSetup(write, facts)));
  const bare = reads.filter(
    (read) =>
      !isKnownSet(read, facts) && !(tests && (tested.includes(read) || isGuarded(read, facts))),
  );
  // Where it is passed on about as often as it is asserted, its null may well be meant.
  if (mode === 'lint' && !isSetUp && bare.length * 2 >= assertions.length) return undefined;
  // Java that a framework sets up is converted to what its author would write. The linter has no such need.
  const isPassedOn = bare.length > 0 && (!isSetUp || mode === 'lint');
  const hazard = (holds: boolean, unsafe: string): Risk => (holds ? { unsafe } : {});
  const risk = allRisks([
    hazard(isPassedOn, 'it may be passed on while it is still null'),
    storing,
    hazard(
      isNullFailureCaught(assertions, facts),
      'the `NullPointerException` of its `!!` is caught',
    ),
    {
      unsafe:
        outsideHazard(node, isInjected && mode === 'convert', facts) ??
        narrowingHazard(reads, 'null', context),
    },
    hazard(
      mode === 'lint' && mayBeValueClass(typeRef, facts),
      'its type is unknown, and a value class cannot be `lateinit`',
    ),
  ]);
  return {
    node,
    message: `\`${node.name}\` is never used while null: make it \`lateinit\`.`,
    fix,
    ...risk,
  };
}

/** One `!!` where it is set must end at least this many where it is used. */
const WORTH_AN_ASSERTION = 3;

function isWorthAsserting(
  [value, ...others]: readonly K.Expr[],
  reads: readonly Use[],
  facts: Facts,
): boolean {
  if (!value || others.length > 0 || !/^(Call|Name|MemberAccess|Index)$/.test(value.kind))
    return false;
  if (
    chainOf(value).links.some(({ isSafe }) => isSafe) ||
    reads.some((read) => isNullTested(read, facts))
  )
    return false;
  // `!!` would take away the expected type from which a generic call infers its result.
  if (value.kind === 'Call' && needsExpectedType(value, facts)) return false;
  return (
    reads.filter((read) => facts.parent(read)?.kind === 'NotNull').length >= WORTH_AN_ASSERTION
  );
}

function riskOfStoring(values: readonly K.Expr[], asserted: readonly K.Expr[], facts: Facts): Risk {
  const kinds = new Set(
    values.filter((value) => !asserted.includes(value)).map((value) => facts.nullability(value)),
  );
  if (kinds.has('unknown')) return { unsafe: GUESSED_VALUE };
  const mayFail = asserted.length > 0 || kinds.has('platform');
  return assuming('fail-fast', mayFail && 'a null would fail where it is assigned');
}

function isCandidate(node: K.Property, type: K.Type, facts: Facts): boolean {
  if (node.binding !== 'var' || node.symbol?.kind !== 'property' || !type.nullable) return false;
  if (!isNullLiteral(node.initializer) || node.getter || node.setter?.body) return false;
  if (has(node, 'open', 'override') || isPrimitiveType(type) || isTypeParameter(type)) return false;
  if (/^kotlin\.(U[A-Z]\w+|Result|time\.Duration)$/.test(className(type) ?? '')) return false;
  const declaration = facts.declarationOf(type.kind === 'NamedType' ? type.symbol : undefined);
  if (declaration && 'modifiers' in declaration && has(declaration, 'value')) return false;
  const holder = holderOf(node, facts);
  if (!holder || !isAnnotated(node, 'JvmField')) return true;
  // Unlike a `@JvmField`, it would have accessors.
  const names = [jvmGetterName(node.name), jvmSetterName(node.name)];
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  return !relatives.some((each) => names.some((name) => functionsNamed(each, name).length > 0));
}

/** These packages are written in Java, or generated as Java. */
const WITHOUT_VALUE_CLASSES =
  /^(javax?|android|androidx(?!\.compose)|com\.google|org\.(apache|springframework))\.|\.databinding\./;

function mayBeValueClass(type: K.Type, facts: Facts): boolean {
  if (type.kind !== 'NamedType' || type.symbol) return false;
  return !WITHOUT_VALUE_CLASSES.test(qualifiedNameOf(type, facts.fileOf(type)));
}

function valueOf(write: Use, facts: Facts): K.Expr {
  const assignment = facts.parent(write);
  const isPlain = assignment?.kind === 'Assignment' && assignment.operator === '=';
  return isPlain ? assignment.value : nullLiteral();
}

/** An `init` block assigns it before anything could see its null. */
function isSetByInit(node: K.Property, facts: Facts): boolean {
  const owner = facts.parent(node);
  if (owner?.kind !== 'Class') return false;
  if (!facts.writesOf(node.symbol).some((write) => facts.enclosing(write, 'Init'))) return false;
  const exposure = new Exposure(owner, facts);
  for (const member of owner.members) {
    if (member.kind === 'Property') exposure.run(member.initializer ?? member.delegate);
    for (const statement of member.kind === 'Init' ? member.body.statements : []) {
      if (statement.kind === 'Assignment' && ownField(statement.target, owner, facts) === node) {
        return !exposure.run(statement.value).reaches(node.symbol);
      }
      exposure.run(statement);
    }
  }
  return false;
}

function assignsNonNull(write: Use, mode: RuleContext['mode'], facts: Facts): boolean {
  const assignment = facts.parent(write);
  if (assignment?.kind !== 'Assignment' || assignment.operator !== '=') return false;
  const nullability = facts.nullability(assignment.value);
  if (nullability === 'platform') return facts.typeOf(assignment.value)?.nullable === false;
  // What the converter could not resolve is Java, which Kotlin lets be used as non-null.
  const isUnresolved =
    mode === 'convert'
      ? !facts.typeOf(assignment.value)
      : isPresumedNonNull(assignment.value, facts);
  return nullability === 'non-null' || (nullability === 'unknown' && isUnresolved);
}

function isNullTested(read: Use, facts: Facts): boolean {
  const parent = facts.parent(read);
  switch (parent?.kind) {
    case 'Binary':
      return parent.operator === '?:'
        ? parent.left === read
        : isNullLiteral(parent.left) || isNullLiteral(parent.right);
    case 'MemberAccess':
      return parent.isSafe === true || parent.name.startsWith('isNullOr');
    case 'Is':
    case 'When':
      return true;
    default:
      return false;
  }
}

/** It is asserted, or a statement before it in the same function has assigned it. */
function isKnownSet(read: Use, facts: Facts): boolean {
  if (facts.parent(read)?.kind === 'NotNull') return true;
  if (!isOnThis(read)) return false;
  const assigns = (statement: K.Statement): boolean =>
    statement.kind === 'Assignment' &&
    isOnThis(statement.target) &&
    statement.target.symbol === read.symbol;
  for (const ancestor of [read, ...facts.ancestors(read)]) {
    const place = facts.siblings(ancestor);
    if (place?.statements.slice(0, place.index).some(assigns)) return true;
  }
  return false;
}

function isInSetup(write: Use, facts: Facts): boolean {
  const [assignment, body, method] = facts.ancestors(write);
  if (method?.kind !== 'Function' || body?.kind !== 'Block') return false;
  const before = body.statements.slice(0, body.statements.indexOf(assignment as K.Statement));
  if (before.some((statement) => functionReturns(statement).length > 0)) return false;
  return (
    (has(method, 'override') && SETUP_METHODS.test(method.name)) ||
    isAnnotated(method, ...SETUP_ANNOTATIONS)
  );
}

function outsideHazard(node: K.Property, isInjected: boolean, facts: Facts): string | undefined {
  const outside = node.symbol?.outside;
  if (node.symbol && facts.hasUnresolvedUses(node.symbol)) return GUESSED_USES;
  if (isInjected || has(node, 'private')) return undefined;
  return outside
    ? 'code that is not being rewritten may read it while unset, or set it to null'
    : undefined;
}
