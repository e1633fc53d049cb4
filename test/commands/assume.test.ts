import { describe, expect, it } from 'vitest';
import { convertSources } from '../../src/convert/convert.js';
import { lintSources } from '../../src/lint/lint-sources.js';
import { loadConfig } from '../../src/project/config.js';
import { ASSUMPTIONS } from '../../src/rules/engine/assumptions.js';
import { SourceFile } from '../../src/text/source-file.js';
import schema from '../../ktify.config.schema.json' with { type: 'json' };

describe('--assume', () => {
  it('takes names and all, and refuses others', () => {
    expect(loadConfig([], { assume: ['all'] }).assume).toEqual(ASSUMPTIONS);
    expect(loadConfig([], { assume: ['kotlin-text'] }).assume).toEqual(['kotlin-text']);
    expect(() => loadConfig([], { assume: ['failfast'] })).toThrow('Did you mean "fail-fast"?');
    expect(schema.properties.assume.items.enum).toEqual(['all', ...ASSUMPTIONS]);
  });

  it('lets lint apply only the fixes that name an accepted assumption', () => {
    const sources = [new SourceFile('A.kt', 'fun f(m: Map<Int, Int>): Int = m[1]!!\n')];
    const other = lintSources(sources, { fix: true, assume: ['stable-reads'] });
    expect(other.findings.map(({ assumes }) => assumes)).toEqual([['fail-fast']]);
    const { fixed } = lintSources(sources, { fix: true, assume: ['fail-fast'] });
    expect(fixed[0]?.text).toContain('m.getValue(1)');
  });

  it('assumes nothing in an exact file', () => {
    const sources = ['A', 'B'].map(
      (name) =>
        new SourceFile(
          `${name}.java`,
          `abstract class ${name} { abstract String s(); String t() { return s() != null ? s() : ""; } }`,
        ),
    );
    const { files } = convertSources({ sources, assume: ASSUMPTIONS, exactPaths: ['B.java'] });
    const hasElvis = files.map((file) => file.status === 'converted' && file.kotlin.includes('?:'));
    expect(hasElvis).toEqual([true, false]);
  });
});
