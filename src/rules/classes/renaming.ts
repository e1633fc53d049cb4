// Gives the uses of a member another name or symbol, keeping what each of them means.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { type Edit, type Facts, replace, update, type Use } from '../engine/index.js';
import { renameDocTag } from './merged-docs.js';
import {
  argumentsOf,
  constructorParameters,
  type Field,
  has,
  type Holder,
  isBoundByName,
  renamedSymbol,
} from './members.js';
import { isPropertyNameTaken, type Member, receiverFor } from './scopes.js';
import { surveyOf } from './survey.js';

export interface Target extends Member {
  readonly symbol: KotlinSymbol;
}

const UNPLACED = { start: undefined, end: undefined };

/** A new node that reaches `target` the way that `use` reaches its own symbol. */
export function referenceTo(
  target: Target,
  use: Use,
  facts: Facts,
): K.Name | K.MemberAccess | K.CallableReference | undefined {
  if (use.kind !== 'Name' && use.kind !== 'MemberAccess' && use.kind !== 'CallableReference') {
    return undefined;
  }
  const { name, symbol } = target;
  const importPath = use.importPath?.replace(/[^.]+$/, () => name);
  const changes = { ...UNPLACED, name, symbol, importPath };
  if (use.kind !== 'Name' && use.receiver) return { ...use, ...changes };

  const receiver = receiverFor(target, use, facts);
  if (!receiver) return undefined;
  const qualified = { ...changes, importPath: undefined };
  if (use.kind !== 'Name') {
    return receiver === 'bare' ? { ...use, ...changes } : { ...use, ...qualified, receiver };
  }
  if (receiver !== 'bare') return { ...use, ...qualified, kind: 'MemberAccess', receiver };
  const bare = { ...use, ...changes };
  surveyOf(facts).expectMention(bare, name, facts.fileOf(use));
  return bare;
}

export function redirect(uses: readonly Use[], target: Target, facts: Facts): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const use of uses) {
    const reference = referenceTo(target, use, facts);
    if (!reference) return undefined;
    const isSpelledAlike = reference.kind === use.kind && reference.name === use.name;
    const keepsNode = isSpelledAlike && use.kind !== 'CallableReference';
    edits.push(keepsNode ? update(use, { symbol: target.symbol }) : replace(use, reference));
  }
  return edits;
}

/** Parsed files name a member in their imports; converted ones collect theirs later. */
export function renameImports(symbol: KotlinSymbol, name: string, facts: Facts): Edit[] {
  const files = new Set(facts.usesOf(symbol).map((use) => facts.fileOf(use)));
  const isImportOf = ({ path }: K.Import): boolean =>
    path.replace('.Companion.', '.') === symbol.qualifiedName;
  return [...files]
    .flatMap((file) => file?.imports.filter(isImportOf) ?? [])
    .map((each) => update(each, { path: each.path.replace(/[^.]+$/, () => name) }));
}

export function isBackingFieldUse(use: Use): boolean {
  return use.kind === 'Name' && use.name === 'field' && use.symbol?.name !== 'field';
}

/** Where `val x` of a primary constructor is still the parameter: default values and supertypes. */
export function isInHeader(use: K.Node, holder: Holder, facts: Facts): boolean {
  if (holder.kind !== 'Class') return false;
  const header = [holder.primaryConstructor, ...holder.supertypes];
  return header.some((part) => part && facts.contains(part, use));
}

/** What else names a parameter of the primary constructor: named arguments and the class's KDoc. */
export function renameParameterLabels(
  holder: Holder,
  renames: ReadonlyMap<string, string>,
  facts: Facts,
  comments = holder.leading,
): Edit[] {
  if (holder.kind !== 'Class') return [];
  const edits = facts
    .usesOf(holder.primaryConstructor?.symbol)
    .flatMap((use) => argumentsOf(use, facts))
    .flatMap((arg) => {
      const name = arg.name && renames.get(arg.name);
      return name ? [update(arg, { name })] : [];
    });
  const leading = renameDocTag(comments, renames) ?? comments;
  return leading === holder.leading ? edits : [...edits, update(holder, { leading })];
}

/** The uses of a field under a new name and symbol; the declaration is left to the caller. */
export function redirectField(
  field: Field,
  uses: readonly Use[],
  target: Target & { holder: Holder },
  facts: Facts,
): Edit[] | undefined {
  const { name, symbol, holder } = target;
  const isNewName = name !== field.name;
  const isVerbatim = (use: Use): boolean =>
    isBackingFieldUse(use) || (field.kind === 'Parameter' && isInHeader(use, holder, facts));
  const wasPrivate = has(field, 'private');
  const others = uses.filter((use) => !isVerbatim(use));
  const edits = redirect(others, { ...target, isNewName, wasPrivate }, facts);
  if (!edits) return undefined;
  for (const use of uses.filter(isVerbatim)) {
    edits.push(update(use, isBackingFieldUse(use) ? { symbol } : { name, symbol }));
  }
  if (field.kind === 'Parameter' && isNewName) {
    if (constructorParameters(holder).some((each) => each.name === name)) return undefined;
    edits.push(...renameParameterLabels(holder, new Map([[field.name, name]]), facts));
  }
  return edits;
}

/** Only a private property can be renamed, and only one that nothing finds by its name. */
export function renameField(
  field: Field,
  name: string,
  holder: Holder,
  facts: Facts,
): Edit[] | undefined {
  if (!field.symbol || !canRename(field, holder, facts)) return undefined;
  const property = { name, isPrivate: true, replaced: new Set<K.Node>() };
  if (isPropertyNameTaken(holder, property, facts)) return undefined;
  const symbol = renamedSymbol(field.symbol, name);
  const edits = redirectField(field, facts.usesOf(field.symbol), { name, symbol, holder }, facts);
  return edits && [...edits, update(field, { name, symbol })];
}

export function canRename(field: Field, holder: Holder, facts: Facts): boolean {
  const { symbol } = field;
  if (!symbol || !has(field, 'private') || isBoundByName(symbol)) return false;
  if (field.kind === 'Parameter' && holder.kind === 'Class') {
    const outside = holder.primaryConstructor?.symbol?.outside;
    if (has(holder, 'data') || outside?.reflective || outside?.kotlin) return false;
  }
  return !facts.hasUnresolvedUses(symbol);
}
