import type * as K from '../../kotlin/ast.js';
import { containsNode } from '../../kotlin/walk.js';
import { type Facts, remove, type Rule, update } from '../engine/index.js';
import { has, without } from '../classes/members.js';

const folderOf = (node: K.Node, facts: Facts): string | undefined =>
  facts.fileOf(node)?.path.replace(/[^/\\]*$/, '');

function isNamedAndGlobal(node: K.Class, facts: Facts): boolean {
  return (
    node.name !== '' &&
    [...facts.ancestors(node)].every(({ kind }) => kind === 'Class' || kind === 'File')
  );
}

function directSubclasses(node: K.Class, facts: Facts): K.Class[] {
  const extendsIt = ({ typeRef }: K.Supertype): boolean =>
    typeRef.kind === 'NamedType' && typeRef.symbol === node.symbol;
  return facts
    .overridersOf(node.symbol)
    .flatMap((each) => (each.kind === 'Class' && each.supertypes.some(extendsIt) ? [each] : []));
}

/** The `when`s and `if` chains that tell its subclasses apart. */
function dispatches(subclasses: readonly K.Class[], facts: Facts): K.Node[] {
  const tests = subclasses
    .flatMap(({ symbol }) => facts.usesOf(symbol))
    .map((use) => facts.parent(use));
  return tests.flatMap((test) => (test?.kind === 'Is' || test?.kind === 'WhenIs' ? [test] : []));
}

/** A `when` over a sealed type must cover it, even as a statement. */
function hasPartialWhen(node: K.Class, facts: Facts): boolean {
  const isPartial = (each: K.Node): boolean => {
    if (
      each.kind !== 'When' ||
      !each.subject ||
      each.branches.some(({ conditions }) => conditions.length === 0)
    )
      return false;
    const type =
      each.subject.kind === 'Property'
        ? facts.typeOfSymbol(each.subject.symbol)
        : facts.typeOf(each.subject);
    return !type || (type.kind === 'NamedType' && type.symbol === node.symbol);
  };
  const family = [node, ...facts.overridersOf(node.symbol)];
  const files = new Set(
    family.flatMap((each) => facts.usesOf(facts.symbolOf(each))).map((use) => facts.fileOf(use)),
  );
  return [...files].some((file) => file && containsNode(file, isPartial));
}

export const sealed: Rule = {
  id: 'sealed',
  summary: 'Seals a hierarchy that nothing else can extend.',
  phase: 'classes',
  examples: [
    {
      before: `abstract class Answer private constructor() {
    class Yes : Answer()

    class No(val reason: String) : Answer()
}
`,
      after: `sealed class Answer {
    class Yes : Answer()

    class No(val reason: String) : Answer()
}
`,
    },
  ],
  visitors: {
    Class(node, { facts, report }) {
      const isAbstract = node.keyword === 'interface' ? !has(node, 'fun') : has(node, 'abstract');
      if (
        !isAbstract ||
        has(node, 'sealed', 'inner') ||
        !node.symbol ||
        node.annotations.length > 0
      )
        return;
      const constructors = [
        node.primaryConstructor ?? [],
        node.members.filter((each) => each.kind === 'Constructor'),
      ].flat();
      const isClosed =
        constructors.length > 0 && constructors.every((each) => has(each, 'private'));
      const { overridden, reflective, kotlin } = node.symbol.outside ?? {};
      if (
        reflective ||
        (!isClosed && (overridden || kotlin || facts.hasUnresolvedUses(node.symbol)))
      )
        return;
      const subclasses = directSubclasses(node, facts);
      // Another folder may be another module.
      const isNear = (each: K.Class): boolean =>
        isNamedAndGlobal(each, facts) &&
        folderOf(each, facts) === folderOf(node, facts) &&
        facts.fileOf(each)?.package?.name === facts.fileOf(node)?.package?.name;
      if (subclasses.length < 2 || ![node, ...subclasses].every(isNear)) return;
      if (!isClosed && dispatches(subclasses, facts).length < subclasses.length) return;
      if (hasPartialWhen(node, facts)) return;
      const opened = constructors.map((each) => {
        const isEmpty =
          each.parameters.length === 0 &&
          constructors.length === 1 &&
          each.kind === 'PrimaryConstructor';
        return isEmpty
          ? remove(each)
          : update(each, {
              modifiers:
                has(each, 'private') && !isClosed
                  ? each.modifiers
                  : without(each, 'private', 'protected', 'internal', 'public'),
            });
      });
      report({
        node,
        message: `All subclasses of \`${node.name}\` are known: make it \`sealed\`.`,
        fix: [
          update(node, { modifiers: [...without(node, 'abstract', 'open'), 'sealed'] }),
          ...opened,
        ],
      });
    },
  },
};
