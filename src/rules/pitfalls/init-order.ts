import type * as K from '../../kotlin/ast.js';
import type { Facts, Rule, RuleContext } from '../engine/index.js';
import { type OwnUse, ownUses } from './own-members.js';

/** How many calls deep a read is looked for. */
const MAX_CALL_DEPTH = 3;

export const initOrder: Rule = {
  id: 'init-order',
  summary:
    'Finds a property read before it is initialized, and an open member used during initialization.',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Banner {
    val text = render()
    private val title = "Welcome".uppercase()

    private fun render() = "* $title *"
}`,
    },
  ],
  visitors: {
    Init: (node, context) => check(node, node.body, context),
    Property: (node, context) => check(node, node.initializer, context),
  },
};

function check(
  member: K.Init | K.Property,
  code: K.Node | undefined,
  { facts, report }: RuleContext,
): void {
  const owner = facts.parent(member);
  if (owner?.kind !== 'Class') return;
  for (const use of ownUses(code)) {
    const callee = ownMember(use, owner, facts);
    // An annotated abstract member is most often implemented by a framework.
    if (!callee || (callee.modifiers.includes('abstract') && callee.annotations.length > 0))
      continue;
    if (canBeOverridden(callee, owner)) {
      const message = `\`${use.name}\` can be overridden, and an override would run before its own class is initialized.`;
      report({ node: use, message });
      continue;
    }
    const unset = findUnsetRead(callee, owner, member.start ?? 0, facts);
    if (unset) {
      const message = `\`${use.name}\` reads \`${unset.name}\`, which is not initialized until after this runs.`;
      report({ node: use, message });
    }
  }
}

function ownMember(use: OwnUse, owner: K.Class, facts: Facts): K.Function | K.Property | undefined {
  const declaration = facts.declarationOf(use.symbol);
  if (declaration?.kind !== 'Function' && declaration?.kind !== 'Property') return undefined;
  return facts.parent(declaration) === owner && facts.accessOf(use) !== 'write'
    ? declaration
    : undefined;
}

/** A member that is open only because it overrides is seldom overridden again. */
function canBeOverridden({ modifiers }: K.Function | K.Property, owner: K.Class): boolean {
  const isOpen = (list: readonly K.Modifier[]): boolean =>
    list.some((modifier) => ['open', 'abstract', 'sealed'].includes(modifier));
  return isOpen(modifiers) && isOpen(owner.modifiers);
}

function findUnsetRead(
  start: K.Function | K.Property,
  owner: K.Class,
  offset: number,
  facts: Facts,
): K.Property | undefined {
  const seen = new Set([start]);
  let callees = [start];
  for (let depth = 0; depth < MAX_CALL_DEPTH; depth++) {
    const uses = callees.flatMap((callee) =>
      ownUses(callee.kind === 'Function' ? callee.body : callee.getter?.body),
    );
    const assigned = new Set(
      uses.filter((use) => facts.accessOf(use) === 'write').map(({ symbol }) => symbol),
    );
    const reached = new Set(
      uses
        .filter(({ symbol }) => !assigned.has(symbol))
        .flatMap((use) => ownMember(use, owner, facts) ?? []),
    );
    callees = [...reached].filter((callee) => !seen.has(callee));
    for (const callee of callees) {
      if (callee.kind === 'Property' && (callee.start ?? 0) > offset && needsInitializer(callee))
        return callee;
      seen.add(callee);
    }
  }
  return undefined;
}

/** A field already holds null, zero or false before its initializer runs. */
function needsInitializer({ initializer, delegate, modifiers }: K.Property): boolean {
  if (modifiers.includes('const')) return false;
  if (initializer?.kind === 'Literal')
    return !/^(null|false|0(\.0)?[LfF]?)$/.test(initializer.text);
  return initializer !== undefined || delegate !== undefined;
}
