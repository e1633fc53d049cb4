import type * as K from '../../../kotlin/ast.js';
import { type RuleContext, update } from '../../engine/index.js';

const MIN_QUOTES = 4;

/** One line with many quotes, such as JSON, needs no backslashes between `"""`. */
export function checkRawString(node: K.StringTemplate, { mode, report }: RuleContext): void {
  const [only, ...others] = node.parts;
  if (mode === 'lint' || node.isRaw || only?.kind !== 'StringText' || others.length > 0) return;
  const text = only.value;
  if (text.split('"').length <= MIN_QUOTES || /[^ -#%-~]|"""|^"|"$/.test(text)) return;
  const fix = [update(node, { isRaw: true, parts: [{ kind: 'StringText', value: text }] })];
  report({ node, message: 'Use a raw string.', fix });
}
