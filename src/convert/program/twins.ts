// The flavors of an Android app each have their own version of a class. Other code binds to the
// first, and has to compile against them all.
import type { ClassSymbol, MemberSymbol } from '../../java/model/symbols.js';
import { cached, signatureOf } from './java-types.js';

const SOURCE_SET = /^(.*?(?:^|[/\\])src[/\\])([^/\\]+)[/\\]/;

/** Two files lie in different source sets of one module. */
export function areTwinPaths(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => SOURCE_SET.exec(path));
  return Boolean(first && second && first[1] === second[1] && first[2] !== second[2]);
}

/** Each group has the versions of one class, field, method or constructor. */
export function twinsAmong(classes: readonly ClassSymbol[]): MemberSymbol[][] {
  const named = classes.filter(({ nesting }) => nesting === 'top' || nesting === 'member');
  const pathOf = ({ unit }: ClassSymbol): string => unit?.source.path ?? '';
  return groups(named, ({ qualifiedName }) => qualifiedName)
    .filter(([first, ...others]) =>
      others.every((each) => first && areTwinPaths(pathOf(first), pathOf(each))),
    )
    .flatMap((versions) => {
      const members = versions.flatMap(({ fields, methods, constructors }) => [
        ...fields,
        ...methods,
        ...constructors,
      ]);
      const shared = members.filter(({ modifiers }) => !modifiers.has('private'));
      return [
        versions,
        ...groups(shared, (each) => (each.kind === 'method' ? signatureOf(each) : each.name)),
      ];
    });
}

function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const byKey = new Map<string, Item[]>();
  for (const item of items) cached(byKey, keyOf(item), () => []).push(item);
  return [...byKey.values()].filter(({ length }) => length > 1);
}
