import type * as K from '../../kotlin/ast.js';
import { accessor, member, property, thisExpr } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode } from '../../kotlin/walk.js';
import { propertyNameOf } from '../classes/accessor-names.js';
import {
  annotationsExcept,
  callOf,
  has,
  holderOf,
  isObject,
  superclassesOf,
  unseenUses,
} from '../classes/members.js';
import type { Rule, Use } from '../engine/index.js';
import {
  className,
  insertAfter,
  isTypeParameter,
  remove,
  replace,
  update,
  type Edit,
  type Facts,
} from '../engine/index.js';

/** The members of Kotlin's own types, which would win over an extension. */
const BUILT_IN_MEMBERS =
  /^(equals|hashCode|toString|compareTo|length|size|get|set|plus|minus|times|div|rem|inc|dec|not|and|or|xor|to[A-Z]\w*|subSequence|isEmpty|contains\w*|iterator|indexOf|lastIndexOf|subList|add\w*|remove\w*|put\w*|clear|keys|values|entries)$/;

export const extensionFunction: Rule = {
  id: 'extension-function',
  summary: 'A static helper becomes a top-level extension of its first parameter.',
  unsafeWhen: 'the receiver may be null, or is a library class that may have a member of that name',
  phase: 'statements',
  isOffByDefault: true,
  examples: [
    {
      before: `object Words {
    fun shout(text: String): String = text + "!"
}

fun greet() = Words.shout("hello")`,
      after: `fun String.shout(): String = this + "!"

fun greet() = "hello".shout()`,
    },
  ],
  visitors: {
    Function(node, { facts, file, report }) {
      const holder = holderOf(node, facts);
      const [first] = node.parameters;
      const receiver = first?.typeRef;
      if (
        !isObject(holder) ||
        !first ||
        receiver?.kind !== 'NamedType' ||
        isTypeParameter(receiver)
      )
        return;
      if (isFactory(node, holder, facts) || !isMovable(node, first, holder, facts)) return;
      const asProperty =
        node.parameters.length === 1 && node.typeParameters.length === 0 && node.returnType;
      const newName =
        (asProperty && node.name.startsWith('get') && propertyNameOf(node.name)) || node.name;
      if (isNameTaken(newName, receiver, file, facts)) return;

      const path = [file.package?.name, newName].filter(Boolean).join('.');
      const kind = newName === node.name ? 'function' : 'property';
      const symbol: KotlinSymbol = { kind, name: newName, origin: 'project', qualifiedName: path };
      const calls = facts.usesOf(node.symbol).map((use) => asExtensionCall(use, symbol, facts));
      const outermost = [holder, ...facts.ancestors(holder)].at(-2);
      if (!outermost || !calls.every((edits) => edits !== undefined)) return;
      const isEmptied = holder.members.length === 1 && isOnlyQualifier(holder, node, facts);
      const isLibraryClass =
        receiver.symbol?.origin !== 'project' && !className(receiver)?.startsWith('kotlin.');
      report({
        node,
        message: `\`${node.name}\` can extend \`${receiver.name}\`.`,
        fix: [
          insertAfter(outermost, extension(node, receiver, symbol)),
          remove(isEmptied ? holder : node),
          ...facts
            .usesOf(first.symbol)
            .map((use) => replace(use, receiverAt(use, node, newName, facts))),
          ...calls.flat(),
        ],
        unsafe:
          (receiver.nullable ? 'the receiver may be null' : undefined) ??
          (isLibraryClass
            ? `\`${receiver.name}\` may have a member of that name`
            : unseenUses([node.symbol], facts)),
      });
    },
  },
};

/** `Url.parse(text)` belongs with what it makes, not with its argument. */
function isFactory({ returnType }: K.Function, holder: K.Class, facts: Facts): boolean {
  const made = facts.declarationOf(
    returnType?.kind === 'NamedType' ? returnType.symbol : undefined,
  );
  return made !== undefined && made === facts.parent(holder);
}

function isMovable(node: K.Function, first: K.Parameter, holder: K.Class, facts: Facts): boolean {
  if (
    node.receiver ||
    node.symbol?.outside ||
    node.name === 'main' ||
    has(node, 'override', 'operator', 'private')
  )
    return false;
  if (has(first, 'vararg') || first.defaultValue || first.annotations.length > 0) return false;
  if (holder.members.some((each) => each !== node && 'name' in each && each.name === node.name))
    return false;
  if (holder.members.some(({ kind }) => kind === 'Init') || !isVisibleAtTop(holder, facts))
    return false;
  const outermost = [holder, ...facts.ancestors(holder)].at(-2);
  // Outside the object its members are out of scope, and the receiver's come into it.
  return !containsNode(node, (part) => {
    if (part.kind === 'This') return true;
    if (part.kind !== 'Name' && part.kind !== 'MemberAccess' && part.kind !== 'NamedType')
      return false;
    const { symbol } = part;
    if (!symbol) return part.kind === 'Name';
    const own = facts.declarationOf(symbol);
    // Generated members, such as `values()` or an implicit constructor, have only their class.
    if (
      !own &&
      symbol.kind !== 'constructor' &&
      part.kind === 'Name' &&
      symbol.owner?.origin === 'project'
    )
      return true;
    if (
      own &&
      'modifiers' in own &&
      symbol.kind === 'constructor' &&
      has(own, 'private', 'protected')
    )
      return true;
    const declaration = symbol.kind === 'constructor' ? facts.declarationOf(symbol.owner) : own;
    if (
      !declaration ||
      !outermost ||
      declaration === outermost ||
      facts.contains(node, declaration)
    )
      return false;
    if (!facts.contains(outermost, declaration)) return false;
    return (
      part.kind !== 'MemberAccess' ||
      ('modifiers' in declaration && has(declaration, 'private', 'protected'))
    );
  });
}

function isVisibleAtTop(holder: K.Class, facts: Facts): boolean {
  return [holder, ...facts.ancestors(holder)].every(
    (each) => each.kind !== 'Class' || !has(each, 'private', 'internal'),
  );
}

function isNameTaken(newName: string, receiver: K.NamedType, file: K.File, facts: Facts): boolean {
  const isNamesake = (each: K.Node): boolean => 'name' in each && each.name === newName;
  const neighbours = facts.filesDeclaring(newName, file.package?.name ?? '');
  if (neighbours.some(({ statements }) => statements.some(isNamesake))) return true;
  const type = facts.declarationOf(receiver.symbol);
  if (type?.kind !== 'Class') return BUILT_IN_MEMBERS.test(newName);
  return [type, ...superclassesOf(type, facts)].some(({ members, primaryConstructor }) =>
    [...members, ...(primaryConstructor?.parameters ?? [])].some(isNamesake),
  );
}

/** Nothing mentions the object but the calls of this function. */
function isOnlyQualifier(holder: K.Class, node: K.Function, facts: Facts): boolean {
  if (holder.supertypes.length > 0 || holder.symbol?.outside) return false;
  return facts
    .usesOf(holder.symbol)
    .every((use) => facts.symbolOf(facts.parent(use) ?? use) === node.symbol);
}

function extension(
  node: K.Function,
  receiver: K.Type,
  symbol: KotlinSymbol,
): K.Function | K.Property {
  const { modifiers, leading, body } = node;
  const shared = {
    modifiers,
    leading,
    receiver,
    symbol,
    annotations: annotationsExcept(node, 'JvmStatic'),
    blankLineBefore: true,
  };
  if (symbol.kind === 'function') {
    return {
      ...node,
      ...shared,
      parameters: node.parameters.slice(1),
      start: undefined,
      end: undefined,
    };
  }
  const getter = accessor('get', { body });
  return property('val', symbol.name, { ...shared, typeRef: node.returnType, getter });
}

function receiverAt(use: Use, node: K.Function, label: string, facts: Facts): K.This {
  const isNested = facts.enclosing(use, 'Lambda', 'Function') !== node;
  return { ...thisExpr(isNested ? label : undefined), type: node.parameters[0]?.typeRef };
}

function asExtensionCall(use: Use, symbol: KotlinSymbol, facts: Facts): Edit[] | undefined {
  const call = callOf(use, facts);
  const [first, ...rest] = call?.args ?? [];
  if (!call || !first || first.name) return undefined;
  const callee = { ...member(first.value, symbol.name, symbol), importPath: symbol.qualifiedName };
  if (symbol.kind === 'property') return [replace(call, { ...callee, type: call.type })];
  return [update(call, { callee, args: rest })];
}
