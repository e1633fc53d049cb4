// Builds one class's property from its accessor functions and, where it can, from their field.
import type * as K from '../../../kotlin/ast.js';
import { accessor, name as nameExpr, property, string } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import type { Comment } from '../../../text/comments.js';
import {
  insertAfter,
  insertBefore,
  remove,
  replace,
  update,
  type Edit,
  type Facts,
} from '../../engine/index.js';
import { returnedField, type Accessors } from '../../classes/accessor-family.js';
import { jvmGetterName, jvmSetterName } from '../../classes/accessor-names.js';
import { mergePropertyComments } from '../../classes/merged-docs.js';
import {
  annotationsExcept,
  constructorParameters,
  fieldNamed,
  has,
  inheritedVisibility,
  isBoundByName,
  jvmAnnotation,
  membersOf,
  renamedSymbol,
  retargeted,
  visibilityOf,
  type Holder,
} from '../../classes/members.js';
import { isInHeader, redirectField, renameField } from '../../classes/renaming.js';
import type { Merge } from './storage.js';
import { annotationName, isAnnotated } from '../../../kotlin/annotations.js';

export interface Blueprint extends Accessors {
  readonly name: string;
  readonly symbol: KotlinSymbol;
  readonly merge?: Merge;
}

/** Annotations of an accessor that belong on the property. */
const HOISTED = ['JvmStatic', 'Deprecated', 'Suppress'];

/** Whether outside code needs a JVM name that the property would not give this accessor. */
export function needsJvmName(source: K.Function | undefined, name: string): boolean {
  if (!source || !isBoundByName(source.symbol) || isAnnotated(source, 'JvmName')) return false;
  return source.name !== jvmGetterName(name) && source.name !== jvmSetterName(name);
}

function accessorAnnotations(source: K.Function | undefined, name: string): K.Annotation[] {
  if (!source) return [];
  const jvmName = needsJvmName(source, name)
    ? [jvmAnnotation('JvmName', [string(source.name)])]
    : [];
  return [...annotationsExcept(source, ...HOISTED), ...jvmName];
}

class PropertyBuilder {
  private readonly edits: Edit[] = [];

  constructor(
    private readonly plan: Blueprint,
    private readonly facts: Facts,
  ) {}

  build(): Edit[] | undefined {
    const { getter, setter, merge } = this.plan;
    if (setter) this.edits.push(remove(setter));
    if (!merge) return this.buildComputed();
    this.edits.push(remove(getter));
    return this.buildMerged(merge);
  }

  private buildComputed(): Edit[] | undefined {
    const { holder, getter, name } = this.plan;
    const namesake = fieldNamed(holder, name);
    const renames = namesake ? renameField(namesake, `_${name}`, holder, this.facts) : [];
    if (!renames) return undefined;
    const declaration = this.declaration();
    if (namesake?.kind === 'Property' && returnedField(this.plan, this.facts) === namesake) {
      declaration.blankLineBefore = declaration.leading !== undefined;
      return [...renames, ...this.edits, remove(getter), insertAfter(namesake, declaration)];
    }
    const writer = this.earlierWriter();
    if (writer) declaration.blankLineBefore = true;
    const placement = writer
      ? [remove(getter), insertBefore(writer, declaration)]
      : [replace(getter, declaration)];
    return [...renames, ...this.edits, ...placement];
  }

  /** An initializer cannot assign a property that is declared below it. */
  private earlierWriter(): K.Member | undefined {
    const { holder, getter, setter } = this.plan;
    const members = membersOf(holder);
    const writes = this.facts.usesOf(setter?.symbol);
    return members
      .slice(0, members.indexOf(getter))
      .find(
        (member) =>
          (member.kind === 'Init' || member.kind === 'Constructor') &&
          writes.some((use) => this.facts.contains(member, use)),
      );
  }

  private buildMerged(merge: Merge): Edit[] | undefined {
    const { holder, name, symbol } = this.plan;
    const { field } = merge;
    const declaration = this.declaration();
    const { binding, modifiers, annotations, leading, trailing, getter, setter } = declaration;
    const shared = { name, symbol, binding, modifiers, annotations, leading, trailing };
    const leavesConstructor = field.kind === 'Parameter' && Boolean(getter ?? setter);

    const staying = merge.direct.filter(
      (use) => leavesConstructor && isInHeader(use, holder, this.facts),
    );
    const moving = merge.direct.filter((use) => !staying.includes(use));
    const target = { name, symbol, holder, isParameterToo: leavesConstructor };
    const redirects = redirectField(field, moving, target, this.facts);
    if (!redirects) return undefined;
    this.edits.push(...redirects);
    for (const use of merge.inner) {
      const isKept = [getter, setter].some(
        (each) => each?.body && this.facts.contains(each.body, use),
      );
      if (isKept) this.edits.push(replace(use, nameExpr('field', symbol, merge.type)));
    }

    if (field.kind === 'Property') {
      this.edits.push(update(field, { ...shared, typeRef: merge.type, getter, setter }));
    } else if (leavesConstructor) {
      const parameter: KotlinSymbol = { kind: 'parameter', name, origin: 'project' };
      for (const use of staying) this.edits.push(update(use, { name, symbol: parameter }));
      this.leaveConstructor(field, parameter, declaration);
    } else {
      this.edits.push(update(field, shared));
    }
    return this.edits;
  }

  /** A property with accessors cannot be a parameter: `(x: T) { var x = x … }`. */
  private leaveConstructor(
    field: K.Parameter,
    symbol: KotlinSymbol,
    declaration: K.Property,
  ): void {
    const isOnParameter = ({ target }: K.Annotation): boolean => target === 'param';
    this.edits.push(
      update(field, {
        name: symbol.name,
        symbol,
        binding: undefined,
        modifiers: [],
        annotations: field.annotations
          .filter(isOnParameter)
          .map((each) => retargeted(each, undefined)),
        leading: undefined,
        trailing: undefined,
      }),
    );
    declaration.annotations = declaration.annotations.filter((each) => !isOnParameter(each));
    declaration.initializer = nameExpr(symbol.name, symbol, field.typeRef);
    const next = firstMemberAfter(field, this.plan.holder);
    if (next) this.edits.push(insertBefore(next, declaration));
  }

  private declaration(): K.Property {
    const { getter, setter, merge, name, symbol } = this.plan;
    const sources = [merge?.field, getter, setter];
    const trailing = sources.flatMap((source): Comment[] => source?.trailing ?? []);
    const [getterNode, setterNode] = [this.getter(), this.setter()];
    // At the end of an accessor, a comment would seem to be about that line.
    const staying = (getterNode ?? setterNode) ? 0 : 1;
    const onProperty = (
      target: string,
      source: K.Function | undefined,
      node?: K.Accessor,
    ): K.Annotation[] =>
      node?.body ? [] : accessorAnnotations(source, name).map((each) => retargeted(each, target));
    return property(setter || merge?.isReassigned ? 'var' : 'val', name, {
      symbol,
      typeRef: merge?.type ?? this.plan.type,
      modifiers: this.modifiers(),
      annotations: [
        ...this.ownAnnotations(),
        ...onProperty('get', getter, getterNode),
        ...onProperty('set', setter, setterNode),
        ...(setterNode?.body ? [] : (setter?.parameters[0]?.annotations ?? [])).map((each) =>
          retargeted(each, 'setparam'),
        ),
      ],
      getter: getterNode,
      setter: setterNode,
      leading: mergePropertyComments(
        ...sources.map((source) => source?.leading),
        trailing.slice(staying),
      ),
      trailing: staying > 0 && trailing.length > 0 ? trailing.slice(0, 1) : undefined,
    });
  }

  private modifiers(): K.Modifier[] {
    const { getter, setter, merge } = this.plan;
    const modifiers = new Set(getter.modifiers);
    if (setter && has(setter, 'open') && !has(getter, 'override')) modifiers.add('open');
    if (setter && !has(setter, 'final')) modifiers.delete('final');
    if (merge?.needsFinal) modifiers.add('final');
    if (merge && has(merge.field, 'lateinit')) modifiers.add('lateinit');
    return [...modifiers];
  }

  private ownAnnotations(): K.Annotation[] {
    const { getter, setter, merge } = this.plan;
    const annotations = merge ? annotationsExcept(merge.field, 'JvmField') : [];
    for (const each of [...getter.annotations, ...(setter?.annotations ?? [])]) {
      const name = annotationName(each);
      if (HOISTED.includes(name) && !isAnnotated({ annotations }, name)) annotations.push(each);
    }
    return annotations;
  }

  private getter(): K.Accessor | undefined {
    const { getter, merge, name } = this.plan;
    if (!getter.body || merge?.hasPlainGetter) return undefined;
    return accessor('get', { body: getter.body, annotations: accessorAnnotations(getter, name) });
  }

  private setter(): K.Accessor | undefined {
    const { getter, setter, merge, name } = this.plan;
    const source = setter ?? (merge?.isReassigned ? merge.field : undefined);
    if (!source) return undefined;
    const own = setter ? inheritedVisibility(setter, this.facts) : visibilityOf(source);
    const visibility = merge?.needsProtectedSetter && own === 'private' ? 'protected' : own;
    const modifiers = visibility === inheritedVisibility(getter, this.facts) ? [] : [visibility];
    if (!setter?.body || merge?.hasPlainSetter) {
      return modifiers.length > 0 ? accessor('set', { modifiers }) : undefined;
    }
    const annotations = accessorAnnotations(setter, name);
    return accessor('set', {
      modifiers,
      annotations,
      body: setter.body,
      parameter: this.parameter(setter),
    });
  }

  /** By convention it is `value`, unless the author found a better name than the property's. */
  private parameter(setter: K.Function): K.Parameter | undefined {
    const [original] = setter.parameters;
    if (!original?.symbol) return original;
    const parameter = { ...original, typeRef: undefined, start: undefined, end: undefined };
    const isTaken = containsNode(setter, (node) => 'name' in node && node.name === 'value');
    if (isTaken || jvmSetterName(original.name) !== setter.name) return parameter;
    const symbol = renamedSymbol(original.symbol, 'value');
    for (const use of this.facts.usesOf(original.symbol)) {
      this.edits.push(update(use, { name: 'value', symbol }));
    }
    return { ...parameter, name: 'value', symbol };
  }
}

/** Properties that leave the constructor keep the order of its parameters. */
function firstMemberAfter(field: K.Parameter, holder: Holder): K.Member | undefined {
  const parameters = constructorParameters(holder);
  const earlier = parameters.slice(0, parameters.indexOf(field)).map((each) => each.symbol);
  return membersOf(holder).find(
    (member) =>
      member.kind !== 'Property' ||
      member.initializer?.kind !== 'Name' ||
      !earlier.includes(member.initializer.symbol),
  );
}

export function buildProperty(plan: Blueprint, facts: Facts): Edit[] | undefined {
  return new PropertyBuilder(plan, facts).build();
}
