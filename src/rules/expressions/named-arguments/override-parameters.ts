// Kotlin warns when an override renames a parameter, since a named argument then means two things.
import type * as K from '../../../kotlin/ast.js';
import { name as nameExpr } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { replace, update, type Edit, type Facts } from '../../engine/index.js';
import { refersTo } from '../../code/bodies.js';
import { isPlainLocal } from '../../code/locals.js';
import { reliesOnType } from '../../code/smart-cast-reliance.js';
import { renameDocTag } from '../../classes/merged-docs.js';
import { annotationsExcept, argumentsOf, has } from '../../classes/members.js';

/** By the member's name and arity; where a map's differs from a list's, with `Map.` before it. */
const LIBRARY_NAMES = new Map(
  Object.entries({
    other: 'equals/1 compareTo/1',
    element: 'contains/1 add/1 remove/1 indexOf/1 lastIndexOf/1 set/1',
    elements: 'containsAll/1 addAll/1 removeAll/1 retainAll/1',
    index: 'get/1 removeAt/1 listIterator/1',
    key: 'Map.get/1 Map.remove/1 containsKey/1',
    value: 'containsValue/1',
    from: 'putAll/1',
    newValue: 'setValue/1',
    'index element': 'add/2 set/2',
    'index elements': 'addAll/2',
    'key value': 'put/2',
    'fromIndex toIndex': 'subList/2',
    'startIndex endIndex': 'subSequence/2',
  }).flatMap(([names, members]) => members.split(' ').map((member) => [member, names.split(' ')])),
);

function inheritedNames(node: K.Function, facts: Facts): readonly string[] | undefined {
  const supers: readonly KotlinSymbol[] = node.symbol?.supers ?? [];
  const library = supers.find(({ qualifiedName }) => qualifiedName?.startsWith('kotlin.'));
  if (library) {
    const member = `${node.name}/${node.parameters.length}`;
    const isMap = /Map\.\w+$/.test(library.qualifiedName ?? '');
    return (isMap ? LIBRARY_NAMES.get(`Map.${member}`) : undefined) ?? LIBRARY_NAMES.get(member);
  }
  const declarations = supers
    .map((each) => facts.declarationOf(each))
    .filter((each) => each?.kind === 'Function');
  const roots = declarations.filter((each) => !has(each, 'override'));
  const [root, ...rivals] = roots.length > 0 ? roots : declarations;
  return rivals.length === 0 ? root?.parameters.map(({ name }) => name) : undefined;
}

/** `val other = obj as T` holds the wanted name. With `obj as T` alone, a smart cast does its work. */
function mergeCastCopy(
  node: K.Function,
  wanted: string | undefined,
  facts: Facts,
): Edit[] | undefined {
  const [parameter] = node.parameters;
  const statements =
    node.body?.kind === 'Block' && parameter?.name !== wanted ? node.body.statements : [];
  const copy = statements.find((each) => each.kind === 'Property' && each.name === wanted);
  if (!parameter?.symbol || !isPlainLocal(copy, facts) || copy.binding !== 'val' || copy.typeRef)
    return undefined;
  const cast = copy.initializer;
  if (
    cast?.kind !== 'As' ||
    cast.isSafe ||
    cast.typeRef.nullable ||
    !refersTo(cast.operand, parameter.symbol)
  )
    return undefined;
  if (facts.smartCastsOf(cast.operand).length > 0) return undefined;
  const uses = facts.usesOf(copy.symbol).map((use) => {
    const read = nameExpr(parameter.name, parameter.symbol, parameter.typeRef);
    reliesOnType.set(read, cast.typeRef);
    return replace(use, read);
  });
  return [replace(copy, cast), ...uses];
}

/** Gives one parameter the name that it has in what `node` overrides. */
export function inheritParameterName(node: K.Function, facts: Facts): Edit[] | undefined {
  const outside = node.symbol?.outside;
  if (!has(node, 'override') || node.parameters.length === 0 || outside?.kotlin) return undefined;
  // A framework may bind the parameters of an annotated function by their names.
  if (outside?.reflective && annotationsExcept(node, 'Suppress', 'Throws').length > 0)
    return undefined;
  const names = inheritedNames(node, facts) ?? [];
  const merged = mergeCastCopy(node, names[0], facts);
  if (merged) return merged;
  const isFree = (wanted: string): boolean =>
    !containsNode(
      node,
      (each) =>
        (each.kind === 'Name' || each.kind === 'Property' || each.kind === 'Parameter') &&
        each.name === wanted,
    );
  const index = node.parameters.findIndex((each, at) => {
    const wanted = names[at];
    return (
      wanted !== undefined &&
      wanted !== each.name &&
      each.annotations.length === 0 &&
      isFree(wanted)
    );
  });
  const [parameter, name] = [node.parameters[index], names[index]];
  if (!parameter?.symbol || !name || facts.hasUnresolvedUses(parameter.symbol)) return undefined;
  const symbol = { ...parameter.symbol, name };
  const labels = facts.usesOf(node.symbol).flatMap((use) => argumentsOf(use, facts));
  const leading = renameDocTag(node.leading, new Map([[parameter.name, name]]));
  return [
    update(parameter, { name, symbol }),
    ...facts.usesOf(parameter.symbol).map((use) => update(use, { name, symbol })),
    ...labels.filter((each) => each.name === parameter.name).map((each) => update(each, { name })),
    ...(leading ? [update(node, { leading })] : []),
  ];
}
