import type * as K from '../../kotlin/ast.js';
import { isPlainName } from '../../kotlin/printer/names.js';
import { decapitalize } from '../classes/accessor-names.js';
import { holderOf } from '../classes/members.js';
import { renameField } from '../classes/renaming.js';
import type { Rule, RuleContext } from '../engine/index.js';

export const hungarianPrefix: Rule = {
  id: 'hungarian-prefix',
  summary: 'A private `mName` or `sName` becomes `name`.',
  phase: 'declarations',
  isOffByDefault: true,
  examples: [
    {
      before: 'class Timer {\n    private var mTicks = 0\n\n    fun tick() = mTicks++\n}',
      after: 'class Timer {\n    private var ticks = 0\n\n    fun tick() = ticks++\n}',
    },
  ],
  visitors: { Property: inspect, Parameter: inspect },
};

function inspect(node: K.Property | K.Parameter, { facts, report }: RuleContext): void {
  if (!node.binding || !/^[ms][A-Z]/.test(node.name)) return;
  const name = decapitalize(node.name.slice(1));
  const holder = holderOf(node, facts);
  const fix = holder && isPlainName(name) ? renameField(node, name, holder, facts) : undefined;
  if (fix) report({ node, message: `Kotlin names have no prefix: call it \`${name}\`.`, fix });
}
