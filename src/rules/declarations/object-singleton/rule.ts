import type * as K from '../../../kotlin/ast.js';
import { namedType, thisExpr } from '../../../kotlin/build.js';
import { precedes } from '../../../kotlin/flow/stability.js';
import { becomeObject, canDissolve, suitsObject } from './companion.js';
import { isSelfContained } from '../../classes/construction.js';
import {
  annotationsExcept,
  callOf,
  companionOf,
  has,
  inherits,
  isBoundByName,
  subclassesOf,
  unseenUses,
} from '../../classes/members.js';
import { objectReference } from '../../classes/scopes.js';
import { singletonOf, type Singleton } from './singleton.js';
import { surveyOf } from '../../classes/survey.js';
import type { Rule, RuleContext, Use } from '../../engine/index.js';
import { replace, soleStatement, update, type Edit, type Facts } from '../../engine/index.js';
import { isAnnotated } from '../../../kotlin/annotations.js';

export const objectSingleton: Rule = {
  id: 'object-singleton',
  summary: 'A singleton, or a class that has only static members, becomes an `object`.',
  unsafeWhen: 'building the instance has effects, which would happen at another time',
  phase: 'classes',
  examples: [
    {
      before: `class Registry private constructor() {
    var total: Int = 0

    companion object {
        private var instance: Registry? = null

        fun getInstance(): Registry {
            if (instance == null) {
                instance = Registry()
            }
            return instance!!
        }
    }
}

fun count() = Registry.getInstance().total`,
      after: `object Registry {
    var total: Int = 0
}

fun count() = Registry.total`,
    },
  ],
  visitors: {
    Class(node, context) {
      const companion = node.keyword === 'class' ? companionOf(node) : undefined;
      if (!companion || !canDissolve(companion) || !couldBeObject(node, context.facts)) return;
      const isStatic = (member: K.Member): boolean =>
        member.kind === 'Class' || member.kind === 'Init';
      const isConstructed =
        node.symbol && surveyOf(context.facts).constructionsOf(node.symbol).length > 0;
      if (isConstructed) convertSingleton(node, companion, context);
      else if (node.members.every(isStatic)) convertUtility(node, companion, context);
    },
  },
};

function couldBeObject(node: K.Class, facts: Facts): boolean {
  const primary = node.primaryConstructor;
  const outside = node.symbol?.outside;
  if (has(node, 'enum', 'annotation', 'sealed', 'inner', 'data', 'value', 'expect', 'actual'))
    return false;
  if (
    node.typeParameters.length > 0 ||
    annotationsExcept(node, 'Suppress', 'Deprecated').length > 0
  )
    return false;
  if (outside?.reflective || mayBeConstructedOutside(node, facts)) return false;
  if (primary && primary.parameters.length + annotationsExcept(primary, 'Deprecated').length > 0)
    return false;
  if (outside?.overridden && !(primary && has(primary, 'private'))) return false;
  return subclassesOf(node, facts).length === 0;
}

function mayBeConstructedOutside({ symbol, primaryConstructor }: K.Class, facts: Facts): boolean {
  if (!symbol || symbol.outside?.constructed) return true;
  const constructors = surveyOf(facts).constructorsOf(symbol);
  if (constructors.some(({ outside }) => outside)) return true;
  // Whoever writes a public constructor that nothing calls means it for reflection.
  const isClosed = primaryConstructor !== undefined && has(primaryConstructor, 'private');
  return Boolean(symbol.outside?.java) && constructors.length > 0 && !isClosed;
}

function convertUtility(
  node: K.Class,
  companion: K.Class,
  { facts, mode, report }: RuleContext,
): void {
  const inits = node.members.filter((member) => member.kind === 'Init');
  const isGuard = ({ body }: K.Init): boolean => soleStatement(body)?.kind === 'Throw';
  const isClosed = node.primaryConstructor !== undefined && has(node.primaryConstructor, 'private');
  if (node.supertypes.length > 0 || !inits.every(isGuard) || (mode === 'lint' && !isClosed)) return;
  const nested = node.members.filter((member) => member.kind === 'Class' && member !== companion);
  const ordered = [...companion.members, ...nested];
  if (!ordered.every(suitsObject)) return;
  const isNamesake = (member: K.Member): boolean =>
    'name' in member && nested.some((each) => each.kind === 'Class' && each.name === member.name);
  if (companion.members.some(isNamesake)) return;
  // Whoever gets hold of the class could call a public constructor by reflection.
  const isReflected = (use: Use): boolean =>
    !facts.contains(node, use) && isClassLiteral(use, facts);
  if (!isClosed && facts.usesOf(node.symbol).some(isReflected)) return;
  report({
    node,
    message: `\`${node.name}\` has only static members: make it an \`object\`.`,
    fix: becomeObject(node, companion, ordered, inits, facts),
    unsafe: mode === 'lint' ? unseenUses([companion.symbol], facts) : undefined,
  });
}

function isClassLiteral(use: Use, facts: Facts): boolean {
  const parent = facts.parent(use);
  return parent?.kind === 'CallableReference' && parent.name === 'class';
}

function convertSingleton(node: K.Class, companion: K.Class, { facts, report }: RuleContext): void {
  if (!node.primaryConstructor || !has(node.primaryConstructor, 'private')) return;
  if (inherits(node, /\.(Serializable|Cloneable)$/) || hasUnboundReference(node, facts)) return;
  if (isNeededBySuperclass(node, companion, facts)) return;
  const singleton = singletonOf(node, companion, facts);
  if (!singleton) return;
  const { field, accessor, holder } = singleton;
  // An object has this very field on the JVM.
  const staysOnJvm = field.name === 'INSTANCE' && singleton.isEager;
  // `val instance by lazy` is its own accessor, which an unsafe fix may drop.
  const isOwnAccessor = field.delegate !== undefined && field.symbol?.outside?.kotlin === true;
  if (isBoundByName(field.symbol) && !staysOnJvm && !isOwnAccessor) return;
  const isNeeded = isBoundByName(accessor?.symbol);
  const kept = isNeeded && accessor?.kind === 'Function' ? accessor : undefined;
  if (isNeeded && !kept && !accessor?.symbol?.outside?.kotlin) return;

  const dropped = [holder ?? field, accessor]
    .filter((each) => each !== undefined)
    .filter((each) => each !== kept);
  const statics = companion.members.filter((member) => !dropped.some((each) => each === member));
  const own = node.members.filter((member) => member !== companion && member !== holder);
  if (
    ![...statics, ...own].every(suitsObject) ||
    clash(statics, own) ||
    own.some(keepsInstanceField)
  )
    return;
  const members = arrange(statics, own, singleton, facts);
  const redirects = redirectToObject(node, singleton, dropped, facts);
  if (!members || !redirects) return;

  const fix = [
    ...becomeObject(node, companion, members, [...new Set(dropped)], facts),
    ...redirects,
  ];
  if (kept) {
    const annotations = annotationsExcept(kept, 'Synchronized');
    fix.push(update(kept, { annotations, body: thisExpr(undefined, node.symbol) }));
  }
  const isTimeless = singleton.isEager || isSelfContained(node, facts);
  report({
    node,
    message: `\`${node.name}\` is a singleton: make it an \`object\`.`,
    fix,
    unsafe: isTimeless
      ? unseenUses([field.symbol, accessor?.symbol], facts)
      : 'building the instance may have effects or fail, which would happen when the object is first touched',
  });
}

/** An object has no members yet when the arguments of its superclass are computed. */
function isNeededBySuperclass(node: K.Class, companion: K.Class, facts: Facts): boolean {
  return companion.members
    .flatMap((member) => facts.usesOf('symbol' in member ? member.symbol : undefined))
    .some((use) => node.supertypes.some((supertype) => facts.contains(supertype, use)));
}

/** `Foo::run` takes an instance as its first argument, but not once `Foo` is an object. */
function hasUnboundReference(node: K.Class, facts: Facts): boolean {
  return facts.usesOf(node.symbol).some((use) => {
    const parent = facts.parent(use);
    if (parent?.kind !== 'CallableReference' || use.kind === 'This') return false;
    return parent.name !== 'class' && !parent.symbol?.isStatic;
  });
}

function clash(statics: readonly K.Member[], own: readonly K.Member[]): boolean {
  const keyOf = (member: K.Member): string[] => {
    if (member.kind === 'Function') return [`${member.name}/${member.parameters.length}`];
    return 'name' in member ? [member.name] : [];
  };
  const keys = new Set(own.flatMap(keyOf));
  return statics.flatMap(keyOf).some((key) => keys.has(key));
}

/** The fields of an object are static, which a framework or compiled Java would notice. */
function keepsInstanceField(member: K.Member): boolean {
  if (member.kind !== 'Property') return false;
  const outside = member.symbol?.outside;
  return Boolean(outside?.reflective || (outside?.java && isAnnotated(member, 'JvmField')));
}

function isState(member: K.Member): boolean {
  return member.kind === 'Property' || member.kind === 'Init';
}

/** The instance is built at the same point among the static initializers as before. */
function arrange(
  statics: readonly K.Member[],
  own: readonly K.Member[],
  { field, isEager }: Singleton,
  facts: Facts,
): K.Member[] | undefined {
  const isEarly = (member: K.Member): boolean => {
    if (!isState(member)) return false;
    return (
      !isEager ||
      (member.kind === 'Property' && has(member, 'const')) ||
      precedes(member, field, facts)
    );
  };
  const late = statics.filter((member) => !isEarly(member));
  const isReadTooSoon = (member: K.Member): boolean =>
    member.kind === 'Property' &&
    facts
      .usesOf(member.symbol)
      .some(
        (use) =>
          !facts.enclosing(use, 'Function', 'Accessor') &&
          own.some((each) => facts.contains(each, use)),
      );
  if (late.some(isReadTooSoon)) return undefined;
  const stateEnd = own.findLastIndex(isState) + 1;
  return [
    ...statics.filter(isEarly),
    ...own.slice(0, stateEnd),
    ...late.filter(isState),
    ...own.slice(stateEnd),
    ...late.filter((member) => !isState(member)),
  ];
}

/** `Foo.getInstance()` and `Foo.INSTANCE` become `Foo`. */
function redirectToObject(
  node: K.Class,
  { field, accessor }: Singleton,
  dropped: readonly K.Node[],
  facts: Facts,
): Edit[] | undefined {
  const edits: Edit[] = [];
  const uses = new Set([...facts.usesOf(field.symbol), ...facts.usesOf(accessor?.symbol)]);
  for (const use of uses) {
    if ([accessor, ...dropped].some((each) => each && facts.contains(each, use))) continue;
    const whole = callOf(use, facts) ?? use;
    if ((use.kind !== 'Name' && use.kind !== 'MemberAccess') || !facts.isUsedAsValue(whole))
      return undefined;
    const isQualified = use.kind === 'MemberAccess' && facts.symbolOf(use.receiver) === node.symbol;
    const isOnClass = isQualified && use.receiver.kind !== 'This';
    const reference = isOnClass ? use.receiver : objectReference(node, facts, use);
    // The instance may have been declared as a supertype, but the object's name has its own type.
    const type = { ...namedType(node.name), symbol: node.symbol };
    const parent = facts.parent(whole);
    const target = parent?.kind === 'NotNull' ? parent : whole;
    edits.push(replace(target, { ...reference, type }));
  }
  return edits;
}
