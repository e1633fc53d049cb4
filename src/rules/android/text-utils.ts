// `TextUtils.isEmpty(x)` hides from Kotlin the null test that `x.isNullOrEmpty()` shows it.
import type * as K from '../../kotlin/ast.js';
import { libraryType } from '../../kotlin/build.js';
import { asMethodCall, extensionCall } from '../code/calls.js';
import { isNullLiteral } from '../code/null-tests.js';
import { replace, type RuleContext } from '../engine/index.js';

const TEXT_UTILS = 'android.text.TextUtils';

export function checkTextUtils(node: K.Call, { facts, file, report }: RuleContext): void {
  const { receiver, args: [text, ...others] = [] } = asMethodCall(node, 'isEmpty') ?? {};
  if (receiver?.kind !== 'Name' || !text || others.length > 0 || isNullLiteral(text)) return;
  const known = receiver.symbol?.qualifiedName ?? receiver.importPath;
  const isImported =
    receiver.name === 'TextUtils' && file.imports.some(({ path }) => path === TEXT_UTILS);
  if (known ? known !== TEXT_UTILS : !isImported) return;
  const name = facts.isNonNull(text) ? 'isEmpty' : 'isNullOrEmpty';
  const test = extensionCall(text, `kotlin.text.${name}`, { type: libraryType('kotlin.Boolean') });
  report({ node, message: `Use \`${name}()\`.`, fix: [replace(node, test)] });
}
