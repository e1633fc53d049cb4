// The forms of core-ktx, for a build that has it.
import type * as K from '../../kotlin/ast.js';
import { assignment, call, lambda, librarySymbol, member, name, not } from '../../kotlin/build.js';
import { asMethodCall, extensionCall, type MethodCall } from '../code/calls.js';
import { isShadowed, usesImplicitReceiver } from '../code/receivers.js';
import { replace, soleStatement, type RuleContext } from '../engine/index.js';

const IS_VISIBLE = 'androidx.core.view.isVisible';
const EDITS = /^(put[A-Z]\w*|remove|clear)$/;
const ON_EDITOR = /^(put[A-Z]\w*|remove|clear|commit|apply|toString|hashCode|javaClass)$/;

function hasKtx({ hasClass, imports }: K.File): boolean {
  return (
    hasClass?.('androidx.core.view.ViewKt') ??
    imports.some(({ path }) => /^androidx\.core\.\w+\.[a-z]\w*$/.test(path))
  );
}

/** `view.visibility = if (shown) View.VISIBLE else View.GONE` */
export function checkVisibility(node: K.Assignment, { file, report }: RuleContext): void {
  const { target, value } = node;
  if (node.operator !== '=' || target.kind !== 'MemberAccess' || value.kind !== 'If') return;
  if (target.symbol?.qualifiedName !== 'android.view.View.setVisibility' || !hasKtx(file)) return;
  const states = [value.then, value.otherwise].map((branch) => {
    const state = soleStatement(branch);
    return state && 'symbol' in state
      ? state.symbol?.qualifiedName?.replace('android.view.View.', '')
      : '';
  });
  const isShown = { 'VISIBLE,GONE': value.condition, 'GONE,VISIBLE': not(value.condition) }[
    states.join()
  ];
  if (!isShown) return;
  const symbol = librarySymbol('property', IS_VISIBLE);
  const access = {
    ...member(target.receiver, symbol.name, symbol),
    isSafe: target.isSafe,
    importPath: IS_VISIBLE,
  };
  report({ node, message: 'Use `isVisible`.', fix: [replace(node, assignment(access, isShown))] });
}

/** `preferences.edit().putInt(key, n).apply()` */
export function checkEditor(node: K.Call, { facts, file, report }: RuleContext): void {
  const last = asMethodCall(node, 'apply');
  if (!last || last.args.length > 0 || !hasKtx(file)) return;
  const edits: MethodCall[] = [];
  let link = asMethodCall(last.receiver);
  for (; link && EDITS.test(link.name); link = asMethodCall(link.receiver)) edits.unshift(link);
  if (
    link?.access.symbol?.qualifiedName !== 'android.content.SharedPreferences.edit' ||
    edits.length === 0
  )
    return;
  const isCaptured = edits.some(
    (edit) =>
      isShadowed(edit.name, node, facts, true) ||
      edit.args.some((arg) => usesImplicitReceiver(arg, (each) => ON_EDITOR.test(each))),
  );
  if (isCaptured) return;
  const statements = edits.map(({ access, call: { args } }) =>
    call(name(access.name, access.symbol), args),
  );
  const edit = extensionCall(link.receiver, 'androidx.core.content.edit', {
    lambda: lambda([], statements),
  });
  report({ node, message: 'Use `edit { }`.', fix: [replace(node, edit)] });
}
