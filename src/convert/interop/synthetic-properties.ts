// Runs after the rules, for the Kotlin that stays and reads a Java getter as a property.
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { cloneTree, walk } from '../../kotlin/walk.js';
import { propertyNameOf, setterNameOf } from '../../rules/classes/accessor-names.js';

/** Kotlin makes a property of a Java getter, but not of its own. One that stayed a function gets both. */
export function addSyntheticProperties(files: readonly K.File[]): void {
  const renamed = new Map<KotlinSymbol | undefined, string>();
  const visit = (node: K.Node): void => {
    if (node.kind !== 'Class' || !node.members.some(isWantedGetter)) return;
    const fields = [...(node.primaryConstructor?.parameters ?? []), ...node.members];
    node.members = node.members.flatMap((member) => {
      const name = isWantedGetter(member) && propertyNameOf(member.name);
      if (!name) return [member];
      const field = fields.find((each) => 'binding' in each && each.binding && each.name === name);
      if (field && 'symbol' in field) renamed.set(field.symbol, `_${name}`);
      return [member, propertyFor(member, name, node)];
    });
  };
  for (const file of files) walk(file, visit);
  renamed.delete(undefined);
  for (const file of renamed.size > 0 ? files : []) {
    walk(file, (node) => {
      if ('name' in node && 'symbol' in node) node.name = renamed.get(node.symbol) ?? node.name;
    });
  }
}

function isWantedGetter(member: K.Member): member is K.Function {
  return (
    member.kind === 'Function' &&
    member.parameters.length === 0 &&
    member.symbol?.outside?.property === true &&
    !member.modifiers.includes('override')
  );
}

function propertyFor(getter: K.Function, name: string, owner: K.Class): K.Property {
  const setter = owner.members.find(
    (each): each is K.Function =>
      each.kind === 'Function' &&
      each.name === setterNameOf(getter.name) &&
      each.symbol?.outside?.property === true,
  );
  const jvmName = (accessor: K.Function): K.Annotation =>
    build.annotation('JvmName', [build.string(`${accessor.name}Property`)]);

  const value = build.name('value');
  const isNarrower = getter.returnType?.nullable && !setter?.parameters[0]?.typeRef?.nullable;
  // An interface's members are open, and kotlinc is wary of renaming those.
  const suppression =
    owner.keyword === 'interface'
      ? [build.annotation('Suppress', [build.string('INAPPLICABLE_JVM_NAME')])]
      : [];
  return build.property(setter ? 'var' : 'val', name, {
    modifiers: getter.modifiers.filter((each) => each === 'protected' || each === 'internal'),
    annotations: suppression,
    typeRef: getter.returnType && cloneTree(getter.returnType),
    getter: build.accessor('get', {
      annotations: [jvmName(getter)],
      body: build.call(getter.name),
    }),
    setter:
      setter &&
      build.accessor('set', {
        annotations: [jvmName(setter)],
        parameter: build.parameter('value'),
        body: build.call(setter.name, [isNarrower ? build.notNull(value) : value]),
      }),
    blankLineBefore: true,
  });
}
