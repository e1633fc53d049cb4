import { describe, expect, it } from 'vitest';
import type * as K from '../../../src/kotlin/ast.js';
import { call, intLiteral, name } from '../../../src/kotlin/build.js';
import { walk } from '../../../src/kotlin/walk.js';
import { applyRules } from '../../../src/rules/engine/apply.js';
import * as edit from '../../../src/rules/engine/index.js';
import { redundantNotNull } from '../../../src/rules/nulls/redundant-not-null/rule.js';
import { RULES } from '../../../src/rules/registry.js';
import { parse, print, rewritten } from '../tester.js';

function rule(visitors: edit.Visitors, phase: edit.Phase = 'statements'): edit.Rule {
  return { id: 'probe', summary: '', examples: [], phase, visitors };
}

/** A rule that applies these edits to each call of `old`. */
function onOldCall(fix: (node: K.Call) => edit.Edit[], unsafe?: string): edit.Rule {
  return rule({
    Call(node, { report }) {
      if (node.callee.kind !== 'Name' || node.callee.name !== 'old') return;
      report({ node, message: 'old', fix: fix(node), unsafe });
    },
  });
}

const same = (code: string) => print(parse(code));

describe('edits', () => {
  it('apply inside a node that another edit reuses, in either order', () => {
    for (const order of ['outer first', 'inner first']) {
      const probe = onOldCall((node) => {
        const inner = node.args[0]!.value;
        const edits = [
          edit.replace(node, call('new', [inner])),
          edit.replace(inner, intLiteral(2)),
        ];
        return order === 'outer first' ? edits : edits.reverse();
      });
      expect(rewritten('val x = old(1)', [probe])).toBe(same('val x = new(2)'));
    }
  });

  it('copy a node that is used twice', () => {
    const files = parse('val x = old(a + b)');
    const twice = onOldCall((node) => [
      edit.replace(node, call('new', [node.args[0]!.value, node.args[0]!.value])),
    ]);
    applyRules(files, { rules: [twice] });
    const nodes: K.Node[] = [];
    walk(files[0]!, (node) => void nodes.push(node));
    expect(print(files)).toBe(same('val x = new(a + b, a + b)'));
    expect(new Set(nodes).size).toBe(nodes.length);
  });

  it('give braces to a bare body that gains a statement', () => {
    const probe = onOldCall((node) => [
      edit.insertBefore(node, call('first')),
      edit.update(node, { callee: name('new') }),
    ]);
    expect(rewritten('fun f() { if (c) old() }', [probe])).toBe(
      same('fun f() { if (c) { first(); new() } }'),
    );
  });

  it('leave the comments and blank line of a removed statement in place', () => {
    const probe = onOldCall((node) => [edit.remove(node)]);
    const before = 'fun f() {\n  a()\n\n  // why\n  old()\n  b()\n  // last\n  old()\n}';
    expect(rewritten(before, [probe])).toBe(
      same('fun f() {\n  a()\n\n  // why\n  b()\n  // last\n}'),
    );
  });
});

describe('the driver', () => {
  it('counts safe fixes, and keeps unsafe ones as suggestions', () => {
    const files = parse('fun f(s: String) { old(s!!) }');
    const probe = onOldCall((node) => [edit.remove(node)], 'it may matter');
    const outcome = applyRules(files, { rules: [redundantNotNull, probe] }).get(files[0]!);
    expect([...outcome!.counts]).toEqual([['redundant-not-null', 1]]);
    expect(outcome!.suggestions).toMatchObject([
      { rule: 'probe', reason: 'it may matter', start: 19 },
    ]);
  });

  it('revisits the uses of a declaration that changed in another file', () => {
    const narrow = rule({
      Property(node, { report }) {
        if (!node.typeRef?.nullable) return;
        report({ node, message: '', fix: [edit.update(node.typeRef, { nullable: false })] });
      },
    });
    const result = rewritten(
      ['val n = s!!.length', 'var s: String? = ""'],
      [redundantNotNull, narrow],
    );
    expect(result).toBe(print(parse(['val n = s.length', 'var s: String = ""'])));
  });

  it('restores an assertion when a later fix ends the smart cast', () => {
    const makeMutable = rule({
      Parameter(node, { report }) {
        if (node.binding !== 'val') return;
        report({ node, message: '', fix: [edit.update(node, { binding: 'var' })] });
      },
    });
    const code = 'class A(val s: String?) { fun f() = s != null && s!!.isEmpty() }';
    expect(rewritten(code, [redundantNotNull, makeMutable])).toBe(same(code.replace('val', 'var')));
  });

  it('keeps the file when a rule throws or its edit does not fit', () => {
    const throwing = onOldCall(() => {
      throw new Error('broken');
    });
    const misfit = onOldCall((node) => [
      edit.remove(node.args[0]!),
      edit.insertAfter(node, name('y')),
    ]);
    for (const probe of [throwing, misfit]) {
      const files = parse('val x = old(1)');
      const outcome = applyRules(files, { rules: [probe] }).get(files[0]!);
      expect(outcome!.failures).toMatchObject([{ rule: 'probe' }]);
      expect(print(files)).toBe(same('val x = old(1)'));
    }
  });

  it('stops rules that undo each other', () => {
    const flip = rule({
      Name(node, { report }) {
        report({
          node,
          message: '',
          fix: [edit.replace(node, name(node.name === 'a' ? 'b' : 'a'))],
        });
      },
    });
    const files = parse('val x = a');
    const outcome = applyRules(files, { rules: [flip] }).get(files[0]!);
    expect(outcome!.failures).toMatchObject([{ message: 'its fixes do not settle' }]);
  });

  it.each([
    [
      'else-if chain',
      Array.from({ length: 2000 }, (_, i) => `if (s!!.length == ${i}) "${i}" else `).join('') +
        '""',
    ],
    ['concatenation', Array(5000).fill('s!!').join(' + ')],
    ['call chain', `s!!${'.trim()'.repeat(500)}`],
  ])('takes a very long %s', (_, value) => {
    const result = rewritten(`fun f(s: String?): String { return ${value} }`, RULES);
    expect(result.split('!!')).toHaveLength(2);
  });
});
