// Decides what becomes of the field behind a getter: part of the property, or a backing property.
import type * as K from '../../../kotlin/ast.js';
import { isOverridable, precedes } from '../../../kotlin/flow/stability.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  className,
  sameType,
  sameTypeIgnoringNull,
  type Facts,
  type Use,
} from '../../engine/index.js';
import {
  assignedField,
  isSameOnJvm,
  returnedField,
  type Accessors,
} from '../../classes/accessor-family.js';
import { isStorageName, jvmGetterName, jvmSetterName } from '../../classes/accessor-names.js';
import {
  fieldNamed,
  fieldsOf,
  functionsNamed,
  has,
  inheritedVisibility,
  isAtLeastAsVisible,
  isBoundByName,
  isObject,
  isOnThis,
  subclassesOf,
  superclassesOf,
  visibilityOf,
  type Field,
  type Holder,
} from '../../classes/members.js';
import { canRename } from '../../classes/renaming.js';
import { isAnnotated } from '../../../kotlin/annotations.js';

/** A field that can become the property's own. */
export interface Merge {
  readonly field: Field;
  readonly type: K.Type;
  readonly hasPlainGetter: boolean;
  /** Also true when there is no setter. */
  readonly hasPlainSetter: boolean;
  /** The uses that become `field`. */
  readonly inner: readonly Use[];
  /** The uses that will go through the property. */
  readonly direct: readonly Use[];
  /** Something besides the setter assigns it after construction. */
  readonly isReassigned: boolean;
  /** It overrides in an open class, and must not be overridden in turn. */
  readonly needsFinal: boolean;
  /** It stays open for a proxy, and an open property cannot have a private setter. */
  readonly needsProtectedSetter?: boolean;
}

function storageOf(accessors: Accessors, name: string, facts: Facts): Field | undefined {
  const { holder, getter } = accessors;
  const namesake = fieldNamed(holder, name);
  if (namesake || !getter.body) return namesake;
  const field =
    returnedField(accessors, facts) ??
    fieldsOf(holder).find((each) => isStorageName(each.name, name));
  if (!field || !canRename(field, holder, facts)) return undefined;
  const hasOwnGetter = functionsNamed(holder, jvmGetterName(field.name)).length > 0;
  return hasOwnGetter ? undefined : field;
}

function isPlainField(field: Field): boolean {
  if (has(field, 'const', 'open', 'override', 'abstract', 'vararg')) return false;
  return field.kind === 'Parameter' || !(field.getter ?? field.setter);
}

/** With the field's type, the accessors must stay as they were on the JVM and for overrides. */
function fitsType(
  merge: Omit<Merge, 'needsFinal'>,
  accessors: Accessors,
  isAlone: boolean,
): boolean {
  const { type } = merge;
  const accepted = accessors.setter?.parameters[0]?.typeRef;
  if (sameType(type, accessors.type) && (!accepted || sameType(type, accepted))) return true;
  if (!merge.hasPlainGetter || !merge.hasPlainSetter || !isAlone) return false;
  if (!isSameOnJvm(type, accessors.type)) return false;
  // With no setter, a read-only view of a mutable collection is the point of the getter.
  return accepted !== undefined || sameTypeIgnoringNull(type, accessors.type);
}

export function planMerge(
  accessors: Accessors,
  name: string,
  isAlone: boolean,
  facts: Facts,
): Merge | undefined {
  const { holder, getter, setter } = accessors;
  const field = storageOf(accessors, name, facts);
  const type = field?.typeRef ?? facts.typeOfSymbol(field?.symbol);
  if (!field || !type || !getter.body || !isPlainField(field)) return undefined;
  if (!has(field, 'private') && (isBoundByName(field.symbol) || field.symbol?.outside?.kotlin)) {
    return undefined;
  }
  if (!isAtLeastAsVisible(inheritedVisibility(getter, facts), visibilityOf(field)))
    return undefined;

  const isInner = (use: Use): boolean => {
    const scope = facts.enclosing(use, 'Function', 'Class');
    return (scope === getter || scope === setter) && isOnThis(use);
  };
  const uses = facts.usesOf(field.symbol);
  const direct = uses.filter((use) => !isInner(use));
  const inner = uses.filter(isInner);
  const writes = facts
    .writesOf(field.symbol)
    .filter((use) => !(setter && facts.contains(setter, use)));
  const merge = {
    field,
    type,
    hasPlainGetter: returnedField(accessors, facts) === field,
    hasPlainSetter: !setter || assignedField(setter, holder, facts) === field,
    inner,
    direct,
    isReassigned:
      field.binding === 'var' &&
      (!isSetOnce(field, writes, facts) ||
        has(field, 'lateinit') ||
        isAnnotated(field, 'Volatile') ||
        field.symbol?.outside !== undefined),
  };
  if (!fitsType(merge, accessors, isAlone) || bypassesAccessors(merge, accessors, facts)) {
    return undefined;
  }
  if (isUsedUnset(field, accessors, facts) || setterClashes(merge, accessors, name, facts)) {
    return undefined;
  }

  const hasPrivateSetter = setter ? has(setter, 'private') : merge.isReassigned;
  const mustBeFinal = direct.length > 0 || hasPrivateSetter;
  const functions = setter ? [getter, setter] : [getter];
  const open = functions.filter((each) => isOverridable(each, facts));
  const isOverridden = (node: K.Function): boolean =>
    has(node, 'open') ||
    facts.overridersOf(node.symbol).length > 0 ||
    Boolean(node.symbol?.outside?.overridden);
  if (mustBeFinal && isOnlyProxied(merge, functions, facts)) {
    const clashes = hasPrivateSetter && (setter ?? hasSetterFunction(holder, name, facts));
    return clashes
      ? undefined
      : { ...merge, needsFinal: false, needsProtectedSetter: hasPrivateSetter };
  }
  if (mustBeFinal && open.some(isOverridden)) return undefined;
  return { ...merge, needsFinal: mustBeFinal && open.length > 0 };
}

/** A proxy passes each call on, so the object's own code cannot tell the field from its accessors. */
function isOnlyProxied(
  { field, direct }: Omit<Merge, 'needsFinal'>,
  accessors: readonly K.Function[],
  facts: Facts,
): boolean {
  // Kotlin lets no constructor give an open property its first value, and smart casts none.
  const hasValue = field.kind === 'Parameter' || field.initializer || has(field, 'lateinit');
  const isSmartCast = (use: Use): boolean =>
    (use.kind === 'Name' || use.kind === 'MemberAccess') &&
    facts.typeOf(use) !== facts.declaredTypeOf(use);
  return (
    Boolean(hasValue) &&
    !(field.binding === 'val' && direct.some(isSmartCast)) &&
    accessors.every(
      ({ symbol }) => symbol?.outside?.onlyProxied && facts.overridersOf(symbol).length === 0,
    )
  );
}

/** Its initializer, or else one statement of an `init` block, gives it its only value. */
function isSetOnce(field: Field, writes: readonly Use[], facts: Facts): boolean {
  const [write] = writes;
  if (!write) return true;
  if (writes.length > 1 || field.kind === 'Parameter' || field.initializer) return false;
  return [...facts.ancestors(write)][2]?.kind === 'Init';
}

/** Whether some code relies on reaching the field without the accessors, which it no longer could. */
function bypassesAccessors(
  merge: Omit<Merge, 'needsFinal'>,
  { holder, getter, setter }: Accessors,
  facts: Facts,
): boolean {
  const { field, direct, inner, hasPlainGetter, hasPlainSetter } = merge;
  const isDeprecated = isAnnotated(getter, 'Deprecated');
  if (isAnnotated(field, 'Deprecated') ? !isDeprecated : isDeprecated && direct.length > 0)
    return true;
  if (setter && field.binding === 'val') return true;
  const isRead = direct.some((use) => facts.accessOf(use) !== 'write');
  const isWritten = direct.some((use) => facts.accessOf(use) !== 'read');
  if (isRead && (!hasPlainGetter || isAnnotated(getter, 'Synchronized'))) return true;
  if (isWritten && setter && (!hasPlainSetter || isAnnotated(setter, 'Synchronized'))) return true;
  if (
    isWritten &&
    setter &&
    !isAtLeastAsVisible(inheritedVisibility(setter, facts), visibilityOf(field))
  )
    return true;
  if (hasPlainGetter && hasPlainSetter) return false;

  if (field.kind === 'Parameter' ? has(holder, 'data', 'value') : field.delegate) return true;
  if (has(field, 'lateinit')) return true;
  const readsInGetter = inner.filter((use) => facts.contains(getter, use));
  // `field` is never smart cast.
  const isSmartCast = (use: Use): boolean =>
    isOnThis(use) &&
    facts.accessOf(use) === 'read' &&
    facts.typeOf(use) !== facts.declaredTypeOf(use);
  return readsInGetter.length === 0 || inner.some(isSmartCast);
}

/** A setter that is not private exists on the JVM, where a function may have its signature. */
function setterClashes(
  { field, isReassigned }: Omit<Merge, 'needsFinal'>,
  { holder, setter }: Accessors,
  name: string,
  facts: Facts,
): boolean {
  if (setter || !isReassigned) return false;
  if (has(field, 'private')) return field.kind === 'Parameter' && has(holder, 'data', 'value');
  return hasSetterFunction(holder, name, facts);
}

function hasSetterFunction(holder: Holder, name: string, facts: Facts): boolean {
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  // The JVM tells methods apart by their results, but a Java caller cannot.
  const clashes = (node: K.Function): boolean =>
    node.parameters.length === 1 &&
    (isBoundByName(node.symbol) || className(facts.typeOfSymbol(node.symbol)) === 'kotlin.Unit');
  return relatives.some((each) => functionsNamed(each, jvmSetterName(name)).some(clashes));
}

/** Kotlin lets a constructor call a getter too early, but not read the property. */
function isUsedUnset(field: Field, { holder, getter, setter }: Accessors, facts: Facts): boolean {
  if (field.kind === 'Parameter' || has(field, 'lateinit')) return false;
  const calls = [...facts.usesOf(getter.symbol), ...facts.usesOf(setter?.symbol)];
  return calls.some((call) => {
    const member = constructingMember(call, holder, facts);
    if (!member || !(isOnThis(call) || isObject(holder))) return false;
    if (field.initializer ?? field.delegate) {
      return member.kind !== 'Constructor' && !precedes(field, member, facts);
    }
    if (member.kind === 'Constructor' && member.delegation?.target === 'this') return false;
    return !facts.writesOf(field.symbol).some((write) => {
      const statement = facts.parent(write);
      const block = statement && facts.parent(statement);
      const writer = block && facts.parent(block);
      const runsFirst = writer === member || writer?.kind === 'Init';
      return statement && runsFirst && precedes(statement, call, facts);
    });
  });
}

/** The initializer, `init` block or constructor of `holder` that runs this node. */
function constructingMember(node: K.Node, holder: Holder, facts: Facts): K.Node | undefined {
  let child = node;
  for (const ancestor of facts.ancestors(node)) {
    if (ancestor === holder) return child;
    if (ancestor.kind === 'Function' || ancestor.kind === 'Accessor') break;
    if (ancestor.kind === 'Class') break;
    child = ancestor;
  }
  return undefined;
}

/** In an accessor, `field` means the backing field. */
export function mentionsField(node: K.Function | undefined): boolean {
  const isField = (each: K.Node): boolean =>
    (each.kind === 'Name' || each.kind === 'Property' || each.kind === 'Parameter') &&
    each.name === 'field';
  return node !== undefined && containsNode(node, isField);
}
