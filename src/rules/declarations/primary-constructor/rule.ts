import type * as K from '../../../kotlin/ast.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import { mergeConstructorComments } from '../../classes/merged-docs.js';
import { has, holderOf, without } from '../../classes/members.js';
import { promotableCopies, promote } from './promotion.js';
import { redirect } from '../../classes/renaming.js';
import { delegateToFullest } from './rival-constructors.js';
import { surveyOf } from '../../classes/survey.js';
import { type Edit, type Facts, insertAfter, remove, replace, update } from '../../engine/index.js';
import type { Rule, RuleContext } from '../../engine/index.js';

export const primaryConstructor: Rule = {
  id: 'primary-constructor',
  summary:
    'The constructor that all others call becomes the primary one, and declares the properties that it copies.',
  phase: 'classes',
  examples: [
    {
      before: `class Track {
    val title: String
    var plays: Int

    constructor(title: String, plays: Int) {
        this.title = title
        this.plays = plays
    }
}`,
      after: 'class Track(val title: String, var plays: Int)',
    },
  ],
  visitors: {
    Class(node, context) {
      if (node.keyword !== 'class' || has(node, 'expect', 'actual', 'data', 'value')) return;
      if (node.primaryConstructor) declareProperties(node, context);
      else makePrimary(node, context);
    },
  },
};

function declareProperties(node: K.Class, context: RuleContext): void {
  const copies = promotableCopies(node, context);
  const [first] = copies;
  if (!first) return;
  const names = copies.map(({ field }) => `\`${field.name}\``).join(', ');
  const message = `Declare ${names} in the primary constructor.`;
  context.report({ node: first.field, message, fix: promote(copies, node, context.facts) });
}

function makePrimary(node: K.Class, context: RuleContext): void {
  const { facts } = context;
  const constructors = node.members.filter((member) => member.kind === 'Constructor');
  const [root, ...rivals] = constructors.filter((each) => each.delegation?.target !== 'this');
  if (root && rivals.length > 0) return unite([root, ...rivals], node, context);
  if (!root || returnsEarly(root)) return;
  const superCall = moveSuperCall(root, node, context);
  const captures = qualifyCaptured(root, node, facts);
  if (!superCall || !captures) return;

  const implied: K.Modifier = has(node, 'enum')
    ? 'private'
    : has(node, 'sealed')
      ? 'protected'
      : 'public';
  const { parameters, annotations, symbol } = root;
  const modifiers = without(root, implied);
  const isImplicit =
    constructors.length === 1 && parameters.length + annotations.length + modifiers.length === 0;
  if (isImplicit) surveyOf(facts).rememberConstructor(symbol);
  const hasCode = (root.body?.statements.length ?? 0) > 0;
  const docs = root.leading?.filter(({ style }) => style === 'doc');
  const remarks = root.leading?.filter(({ style }) => style !== 'doc') ?? [];
  // A remark on a private constructor is about who may call it, not about its code.
  const staysWithCode = hasCode && !has(root, 'private');
  const forClass = [...(staysWithCode ? [] : remarks), ...(docs ?? [])];
  if (!hasCode) forClass.push(...(root.body?.dangling ?? []), ...(root.trailing ?? []));

  const fix = [
    ...superCall,
    ...captures,
    update(node, {
      primaryConstructor: isImplicit
        ? undefined
        : { kind: 'PrimaryConstructor', parameters, annotations, modifiers, symbol },
      leading:
        forClass.length > 0 ? mergeConstructorComments(node.leading, forClass) : node.leading,
    }),
  ];
  if (root.body && hasCode) {
    const leading = staysWithCode && remarks.length > 0 ? remarks : undefined;
    fix.push(
      ...placeInit({ kind: 'Init', body: root.body, leading, trailing: root.trailing }, root, node),
    );
  } else {
    fix.push(remove(root));
  }
  context.report({ node: root, message: 'This can be the primary constructor.', fix });
}

function unite(
  roots: readonly K.Constructor[],
  node: K.Class,
  { facts, mode, report }: RuleContext,
): void {
  const fix = mode === 'convert' ? delegateToFullest(roots, node, facts) : undefined;
  if (fix) report({ node, message: 'These constructors can call the longest one.', fix });
}

/** An `init` block cannot return. */
function returnsEarly({ body }: K.Constructor): boolean {
  let isFound = false;
  if (!body) return false;
  walk(body, (node) => {
    isFound ||= node.kind === 'Return' && node.label === undefined;
    return !isFound && node.kind !== 'Function' && node.kind !== 'Class';
  });
  return isFound;
}

/** The body of a constructor runs after every initializer, and may assign any property above it. */
function placeInit(init: K.Init, root: K.Constructor, node: K.Class): Edit[] {
  const last = node.members.findLast(
    (member) => member === root || member.kind === 'Init' || holdsState(member),
  );
  const spaced = { ...init, blankLineBefore: true };
  return last && last !== root
    ? [remove(root), insertAfter(last, spaced)]
    : [replace(root, spaced)];
}

function holdsState(member: K.Member): boolean {
  if (member.kind !== 'Property' || has(member, 'abstract')) return false;
  const isField = (each: K.Node): boolean => each.kind === 'Name' && each.name === 'field';
  return !member.getter?.body || containsNode(member.getter, isField);
}

function moveSuperCall(
  root: K.Constructor,
  node: K.Class,
  { facts, mode }: RuleContext,
): Edit[] | undefined {
  const { delegation } = root;
  const symbolOf = ({ typeRef }: K.Supertype): unknown =>
    typeRef.kind === 'NamedType' && typeRef.symbol;
  const keywordOf = ({ typeRef }: K.Supertype): string | undefined => {
    const declaration = facts.declarationOf(
      typeRef.kind === 'NamedType' ? typeRef.symbol : undefined,
    );
    return declaration?.kind === 'Class' ? declaration.keyword : undefined;
  };
  const unknown = node.supertypes.filter((each) => !keywordOf(each));
  const owner = delegation?.symbol?.owner;
  let superclass = node.supertypes.find(
    (each) => keywordOf(each) === 'class' || (owner !== undefined && symbolOf(each) === owner),
  );
  if (!superclass && unknown.length > 0 && owner?.name !== 'Any') {
    // The converter spells out every call of a superclass, which it lists first. An author need not.
    const isCertain =
      mode === 'convert' || (unknown.length === 1 && Boolean(delegation?.args.length));
    if (!isCertain) return undefined;
    if (delegation) superclass = unknown[0];
  }
  if (!superclass) return [];
  return [update(superclass, { args: delegation?.args ?? [], symbol: delegation?.symbol })];
}

/** Initializers will see the parameters, so a property of the same name there needs its receiver. */
function qualifyCaptured(root: K.Constructor, node: K.Class, facts: Facts): Edit[] | undefined {
  const names = new Set(root.parameters.map(({ name }) => name));
  const captured: K.Name[] = [];
  for (const member of names.size > 0 ? node.members : []) {
    const code = member.kind === 'Property' ? (member.initializer ?? member.delegate) : member;
    if (!code || (member.kind !== 'Property' && member.kind !== 'Init')) continue;
    walk(code, (each) => {
      const isMember =
        each.kind === 'Name' && !/^(local|parameter|function)$/.test(each.symbol?.kind ?? '');
      if (isMember && names.has(each.name)) captured.push(each);
    });
  }
  const edits: Edit[] = [];
  for (const use of captured) {
    const declaration = facts.declarationOf(use.symbol);
    const holder = declaration && holderOf(declaration, facts);
    if (!use.symbol || holder !== node) return undefined;
    const target = { name: use.name, symbol: use.symbol, holder, isParameterToo: true };
    const qualified = redirect([use], target, facts);
    if (!qualified) return undefined;
    edits.push(...qualified);
  }
  return edits;
}
