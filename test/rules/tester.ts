import { expect, it } from 'vitest';
import type * as K from '../../src/kotlin/ast.js';
import { bindFiles } from '../../src/kotlin/binder/bind.js';
import { parseKotlin } from '../../src/kotlin/parser/parse.js';
import { printFile } from '../../src/kotlin/printer/print.js';
import { applyRules, type ApplyOptions } from '../../src/rules/engine/apply.js';
import { collectFindings } from '../../src/rules/engine/collect.js';
import type { Assumption, Rule } from '../../src/rules/engine/index.js';
import { SourceFile } from '../../src/text/source-file.js';
import { ASSUMPTIONS } from '../../src/rules/engine/assumptions.js';

/** One file, or several. */
export type Code = string | readonly string[];

export function dedent(text: string): string {
  const lines = text.replace(/^\n+/, '').trimEnd().split('\n');
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  return `${lines.map((line) => line.slice(Math.min(...indents))).join('\n')}\n`;
}

export function parse(code: Code): K.File[] {
  const files = [code]
    .flat()
    .map((text, i) => parseKotlin(new SourceFile(`File${i + 1}.kt`, dedent(text))));
  bindFiles(files, { isWholeProgram: true });
  return files;
}

export function print(files: readonly K.File[]): string {
  return files.map((file) => printFile(file)).join('\n// ----\n');
}

/** The code after the converter's driver has run these rules to a fixed point. */
export function rewritten(code: Code, rules: readonly Rule[], options: ApplyOptions = {}): string {
  const files = parse(code);
  const outcomes = applyRules(files, { rules, enable: rules.map(({ id }) => id), ...options });
  expect([...outcomes.values()].flatMap(({ failures }) => failures)).toEqual([]);
  return print(files);
}

/**
 * Each method defines one test. Expected code goes through the printer too, so its layout is free.
 * `helpers` run beside the rule. `.lint` has the same methods, with rules told that they lint.
 */
export function ruleTester(rule: Rule, ...helpers: Rule[]) {
  const rules = [rule, ...helpers];
  const findings = (code: Code) => {
    const files = parse(code);
    const original = print(files);
    const collected = collectFindings(files, { rules: [rule], enable: [rule.id] });
    expect(collected.failures.map(({ message }) => message)).toEqual([]);
    expect(print(files), 'visitors must not change the tree').toBe(original);
    return collected.findings;
  };

  const inMode = (mode: 'convert' | 'lint') => ({
    fixes(name: string, before: Code, after: Code) {
      it(name, () => {
        expect(print(parse(after))).not.toBe(print(parse(before)));
        expect(rewritten(before, rules, { mode })).toBe(print(parse(after)));
      });
    },
    /** Nothing changes by default, and `--unsafe` gives `after`. */
    suggests(name: string, before: Code, after: Code) {
      it(name, () => {
        expect(rewritten(before, rules, { mode })).toBe(print(parse(before)));
        expect(rewritten(before, rules, { mode, unsafe: true })).toBe(print(parse(after)));
      });
    },
    /** Only this assumption gives `after`. */
    assumes(assumption: Assumption, name: string, before: Code, after: Code) {
      it(name, () => {
        const others = ASSUMPTIONS.filter((each) => each !== assumption);
        expect(rewritten(before, rules, { mode, assume: others })).not.toBe(print(parse(after)));
        expect(rewritten(before, rules, { mode, assume: [assumption] })).toBe(print(parse(after)));
      });
    },
    /** The linter reports it, with no fix. */
    reports(name: string, code: Code, message: RegExp = /./) {
      it(name, () => {
        const found = findings(code);
        expect(found.map((each) => each.message).join('\n')).toMatch(message);
        expect(found.filter(({ fix }) => fix).map((each) => each.message)).toEqual([]);
      });
    },
    /** No fix even with `--unsafe`; under `.lint`, no finding at all. */
    ignores(name: string, code: Code) {
      it(name, () => {
        expect(rewritten(code, rules, { mode, unsafe: true })).toBe(print(parse(code)));
        if (mode === 'lint') expect(findings(code).map(({ message }) => message)).toEqual([]);
      });
    },
  });
  return { ...inMode(rule.isPitfall ? 'lint' : 'convert'), lint: inMode('lint') };
}
