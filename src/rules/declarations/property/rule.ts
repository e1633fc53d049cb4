import type * as K from '../../../kotlin/ast.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import { isPlainName } from '../../../kotlin/printer/names.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { asPropertyAccess, asSyntheticAccess } from '../../classes/accessor-calls.js';
import {
  fieldAccessorName,
  getterFamily,
  getterType,
  returnedField,
  withSetters,
  type Accessors,
} from '../../classes/accessor-family.js';
import { propertyNameOf, setterNameOf } from '../../classes/accessor-names.js';
import { absorbBackingProperty } from './backing-field.js';
import { readsLikeProperty } from './getter-taste.js';
import {
  annotationsExcept,
  fieldNamed,
  functionsNamed,
  has,
  isBoundByName,
  joinOutside,
  renamedSymbol,
  unseenUses,
  resultOf,
} from '../../classes/members.js';
import { buildProperty, needsJvmName, type Blueprint } from './property-builder.js';
import { renameImports } from '../../classes/renaming.js';
import { isPropertyNameTaken } from '../../classes/scopes.js';
import { mentionsField, planMerge } from './storage.js';
import { surveyOf } from '../../classes/survey.js';
import type { Edit, Facts, Rule, RuleContext } from '../../engine/index.js';
import { isPrimitiveType, isTypeParameter, sameType, withNullability } from '../../engine/index.js';
import { isAnnotated } from '../../../kotlin/annotations.js';
import { checkBareGetter } from './bare-getters.js';

export const property: Rule = {
  id: 'property',
  summary: 'A getter and its setter become a property, and their calls become property access.',
  unsafeWhen: 'code that is not being rewritten may call them',
  phase: 'declarations',
  examples: [
    {
      before: `class Counter {
    private var count: Int = 0

    fun getCount(): Int = count

    fun increment() {
        count++
    }
}

fun show(counter: Counter) = println(counter.getCount())`,
      after: `class Counter {
    var count: Int = 0
        private set

    fun increment() {
        count++
    }
}

fun show(counter: Counter) = println(counter.count)`,
    },
  ],
  visitors: {
    Function(node, context) {
      convertAccessors(node, context);
      checkBareGetter(node, context);
    },
    Call(node, { facts, report }) {
      const edit = asSyntheticAccess(node, facts);
      if (edit) report({ node, message: 'Use property syntax for this accessor.', fix: [edit] });
    },
    Property(node, { facts, mode, report }) {
      const fix = mode === 'convert' ? absorbBackingProperty(node, facts) : undefined;
      if (fix) report({ node, message: `\`${node.name}\` can hold its own value.`, fix });
    },
  },
};

function convertAccessors(node: K.Function, { facts, mode, report }: RuleContext): void {
  const name =
    propertyNameOf(node.name) ?? (mode === 'convert' ? fieldAccessorName(node, facts) : undefined);
  // A family is dealt with from its top.
  if (!name || has(node, 'override') || !getterType(node, facts)) return;
  // Code that is out of sight may implement it, and an unsafe fix mends only the callers in sight.
  if (mode === 'lint' && !node.body && node.symbol?.outside?.overridden) return;
  const family = getterFamily(node, facts);
  if (!family || (!propertyNameOf(node.name) && family.length > 1)) return;
  if (!isPlainName(name) && !family.some(({ holder }) => fieldNamed(holder, name))) return;

  for (const plans of candidatePlans(family, name, facts)) {
    if (!plans.every((plan) => isFeasible(plan, facts) && readsLikeProperty(plan, facts))) continue;
    if (
      mode === 'lint' &&
      !plans.some((plan) => plan.merge?.hasPlainGetter || isComputedValue(plan, facts))
    )
      return;
    const fix = isNameFree(plans, facts) ? rewrite(plans, facts) : undefined;
    if (!fix) continue;
    const symbols = plans.flatMap(({ getter, setter }) => [getter.symbol, setter?.symbol]);
    const message = `\`${node.name}()\` can be the property \`${name}\`.`;
    return report({ node, message, fix, unsafe: unseenUses(symbols, facts) });
  }
}

/** In an application, a getter that is one cheap expression, and all of whose callers are known. */
function isComputedValue({ getter }: Blueprint, facts: Facts): boolean {
  const result = resultOf(getter.body);
  const { symbol } = getter;
  return (
    !!result &&
    !!symbol?.isUnpublished &&
    facts.isEffectFree(result) &&
    !facts.hasUnresolvedUses(symbol)
  );
}

/** From the best: to absorb the fields matters more than to absorb the setters. */
function candidatePlans(family: readonly Accessors[], name: string, facts: Facts): Blueprint[][] {
  const mutable = withSetters(family, facts);
  const setters = family.flatMap(({ holder, getter }) =>
    functionsNamed(holder, setterNameOf(getter.name)),
  );
  // Kotlin that stays may assign the property, or call the setter.
  const isAssigned = setters.some(({ symbol }) => symbol?.outside?.property);
  const isCalled =
    family.some(({ getter }) => getter.symbol?.outside?.property) &&
    setters.some(({ symbol }) => symbol?.outside?.kotlin);
  const variants = [
    ...(mutable && !isCalled ? [mutable] : []),
    ...(isAssigned ? [] : [family]),
  ].map((each) => blueprints(each, name, facts));
  const mergeCount = (plans: Blueprint[]): number => plans.filter(({ merge }) => merge).length;
  return variants.sort((a, b) => mergeCount(b) - mergeCount(a));
}

function blueprints(family: readonly Accessors[], name: string, facts: Facts): Blueprint[] {
  const symbols = new Map<KotlinSymbol | undefined, KotlinSymbol>();
  const plans = family.flatMap((accessors) => {
    const { getter, setter } = accessors;
    if (!getter.symbol) return [];
    const isAlone = family.length === 1 && !getter.symbol.outside?.overridden;
    const merge = planMerge(accessors, name, isAlone, facts);
    // A setter that the author published stays, though nothing in the project may call it.
    const written = setter !== undefined && !has(setter, 'private');
    const sources = [getter, setter, merge?.field].map((each) => each?.symbol?.outside);
    const outside = joinOutside(...sources, { written });
    const symbol: KotlinSymbol = {
      ...renamedSymbol(getter.symbol, name),
      kind: 'property',
      outside,
    };
    symbols.set(getter.symbol, symbol);
    const type = isAlone ? narrowedType(accessors, facts) : accessors.type;
    return [{ ...accessors, type, name, symbol, merge }];
  });
  for (const { symbol } of plans) {
    symbol.supers = symbol.supers?.flatMap((each) => symbols.get(each) ?? []);
  }
  return plans;
}

/** A getter that returns a field which is never null need not be nullable itself. */
function narrowedType(accessors: Accessors, facts: Facts): K.Type {
  const { type, setter } = accessors;
  const stored = facts.typeOfSymbol(returnedField(accessors, facts)?.symbol);
  const isNarrower = stored?.nullable === false && !isTypeParameter(stored);
  return isNarrower && !setter && !isPrimitiveType(type) ? withNullability(type, false) : type;
}

function isFeasible(plan: Blueprint, facts: Facts): boolean {
  const { holder, getter, setter, merge, name, type } = plan;
  // On the JVM, the getters of a record have no prefix.
  if (isAnnotated(holder, 'JvmRecord') && (has(getter, 'override') || isBoundByName(getter.symbol)))
    return false;
  if (!merge && !propertyNameOf(getter.name)) return false;
  const accepted = setter?.parameters[0]?.typeRef;
  if (!merge && accepted && !sameType(accepted, type)) return false;
  const isOpen = isOverridable(getter, facts) || has(getter, 'override');
  if (isOpen && (needsJvmName(getter, name) || needsJvmName(setter, name))) return false;
  if (setter && has(setter, 'private') && isOverridable(getter, facts) && !merge?.needsFinal)
    return false;
  // A private accessor with no body does not exist on the JVM.
  const mustExist = (each: K.Function): boolean =>
    isBoundByName(each.symbol) ||
    [each, ...each.parameters].some(
      (part) => annotationsExcept(part, 'Suppress', 'Deprecated').length > 0,
    );
  if ([getter, setter].some((each) => each && has(each, 'private') && mustExist(each)))
    return false;
  const keepsGetter = getter.body && !merge?.hasPlainGetter;
  const keepsSetter = setter?.body && !merge?.hasPlainSetter;
  if (name === 'field' && (keepsGetter || keepsSetter)) return false;
  return !(keepsGetter && mentionsField(getter)) && !(keepsSetter && mentionsField(setter));
}

function isNameFree(plans: readonly Blueprint[], facts: Facts): boolean {
  const replaced = new Set<K.Node>(
    plans.flatMap(({ holder, name }) => fieldNamed(holder, name) ?? []),
  );
  return plans.every(
    ({ holder, name, getter }) =>
      has(getter, 'override') ||
      !isPropertyNameTaken(holder, { name, replaced, isPrivate: has(getter, 'private') }, facts),
  );
}

function rewrite(plans: readonly Blueprint[], facts: Facts): Edit[] | undefined {
  const edits: Edit[] = [];
  const seen = new Set<KotlinSymbol>();
  for (const plan of plans) {
    const declaration = buildProperty(plan, facts);
    if (!declaration) return undefined;
    edits.push(...declaration);
    const isParameterToo =
      declaration.some((edit) => edit.kind === 'insert') && plan.merge !== undefined;
    const accessors = [plan.getter, plan.setter].flatMap((each) => each?.symbol ?? []);
    const foreign = accessors.flatMap((each) => surveyOf(facts).foreignOverridesOf(each));
    for (const symbol of [...accessors, ...foreign].filter((each) => !seen.has(each))) {
      seen.add(symbol);
      edits.push(...renameImports(symbol, plan.name, facts));
      for (const use of facts.usesOf(symbol)) {
        const edit = asPropertyAccess(use, { ...plan, isParameterToo }, facts);
        if (!edit) return undefined;
        edits.push(edit);
      }
    }
  }
  return edits;
}
