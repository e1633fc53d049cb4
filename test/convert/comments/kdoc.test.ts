import { describe, expect, it } from 'vitest';
import { convertComment } from '../../../src/convert/comments/kdoc.js';
import { updateDocReferences } from '../../../src/convert/comments/references.js';
import { printFile } from '../../../src/kotlin/printer/print.js';
import type { Comment } from '../../../src/text/comments.js';
import { parse } from '../../kotlin/printer/support.js';

function convert(text: string, style: Comment['style'] = 'doc') {
  const comment = { text, style } as Comment;
  convertComment(comment);
  return comment.text;
}

function doc(body: string) {
  return ['/**', ...body.split('\n').map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

describe('Javadoc', () => {
  it.each([
    ['code', 'Use {@code a<b> {c}} or <code>x &lt; y</code>.', 'Use `a<b> {c}` or `x < y`.'],
    ['links', '{@link A#f(int, B)}, {@link #g() this one}', '[A.f], [this one][g]'],
    ['a link to a constructor', '{@link A#A(int)}', '[A]'],
    ['emphasis', '<b>Not</b> <em>yet</em>', '**Not** *yet*'],
    ['anchors', '<a href="http://a.example/?b&amp;c">Spec</a>', '[Spec](http://a.example/?b&c)'],
    ['paragraphs', 'One.\n<p>\nTwo.\n</p>\n<p>Three.', 'One.\n\nTwo.\n\nThree.'],
    ['headings', 'Top\n<h2>Use</h2>\nText', 'Top\n\n## Use\n\nText'],
    [
      'nested lists',
      '<ol>\n  <li>a\n   more\n  <ul><li>b</li></ul>\n  <li>c</li>\n</ol>\nEnd',
      '1. a\n   more\n   - b\n2. c\n\nEnd',
    ],
    [
      'code blocks, where an annotation is no tag',
      'See:\n<pre>{@code\n  @Test\n  void f() {\n    a<b>();\n  }\n}</pre>',
      'See:\n\n```\n@Test\nvoid f() {\n  a<b>();\n}\n```',
    ],
    [
      'tables',
      '<table><caption>T</caption><tr><th>a<th>b<tr><td>1|2</td><td>{@code c}</td></tr></table>',
      'T\n\n| a | b |\n| --- | --- |\n| 1\\|2 | `c` |',
    ],
    [
      'tags',
      'Text.\n\n@param <T>   the type\n@param n  a\n           number\n@exception E if so\n@see #f(int)\n@see #f()',
      'Text.\n\n@param T the type\n@param n a\n  number\n@throws E if so\n@see f',
    ],
    ['marks that would nest', '*&#47; or image/*', '*&#47; or image/&#42;'],
    ['broken markup', 'a {@code b <b>c', 'a {@code b <b>c'],
  ])('converts %s', (_, before, after) => {
    expect(convert(doc(before))).toBe(doc(after));
  });

  it('keeps a short comment on its line', () => {
    expect(convert('/**The {@code x}.*/')).toBe('/** The `x`. */');
  });

  it('drops what KDoc inherits anyway', () => {
    expect(convert('/** {@inheritDoc} */')).toBe('');
    expect(convert(doc('{@inheritDoc} More.'))).toBe(doc('More.'));
  });

  it('takes Markdown comments', () => {
    expect(convert('/// See [A#f(int)].\n/// @param <T> it')).toBe(doc('See [A.f].\n@param T it'));
  });
});

describe('other comments', () => {
  it('cannot nest', () => {
    expect(convert('/* a /* b /*/', 'block')).toBe('/* a / * b / */');
  });

  it('get a space after the slashes, unless a tool reads them', () => {
    expect(convert('//text', 'line')).toBe('// text');
    expect(convert('//noinspection X', 'line')).toBe('//noinspection X');
  });
});

describe('references', () => {
  it('follow accessors that became properties, and show constants', () => {
    const file = parse(`
      /** [getURL], [A.setOn], [getSize], [getOther]. */
      class A(val url: String, var isOn: Boolean, val size: Int) {
        fun getSize(unit: Int) = 0

        /** At most {@value}. */
        val limit = 5
      }`);
    updateDocReferences([file]);
    expect(printFile(file)).toContain('/** [url], [A.isOn], [getSize], [getOther]. */');
    expect(printFile(file)).toContain('/** At most `5`. */');
  });
});
