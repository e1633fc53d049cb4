import { describe, expect, it } from 'vitest';
import schema from '../../../ktify.config.schema.json' with { type: 'json' };
import { runLint } from '../../../src/commands/lint/lint.js';
import { loadConfig } from '../../../src/project/config.js';
import { RULES } from '../../../src/rules/registry.js';
import { sandboxes } from '../../support/sandbox.js';

const sandbox = sandboxes();
const ACCENTED = 'fun twice(): Int {\n    var one = 1\n    return one + one\n}\n';
const project = (config: object) =>
  sandbox({ 'ktify.config.json': JSON.stringify(config), 'src/A.kt': ACCENTED });

describe('ktify.config.json', () => {
  it('has every rule in its schema', () => {
    expect(schema.properties.rules.propertyNames.enum).toEqual(RULES.map(({ id }) => id).sort());
  });

  it('sets severities, and yields to flags', async () => {
    const severities = async (level: string, enable: string[] = []) => {
      const { result } = await runLint([project({ rules: { 'prefer-val': level } }).path('src')], {
        enable,
      });
      return result.findings.map(({ severity }) => severity);
    };
    expect(await severities('error')).toEqual(['error']);
    expect(await severities('off')).toEqual([]);
    expect(await severities('off', ['prefer-val'])).toEqual(['warning']);
  });

  it('may be saved as UTF-16', () => {
    const text = Buffer.from('\ufeff{"rules":{"elvis":"off"}}', 'utf16le');
    expect(loadConfig([sandbox({ 'ktify.config.json': text }).root]).disable).toEqual(['elvis']);
  });

  it('is the nearest to each file', async () => {
    const box = project({}).write({
      'src/old/ktify.config.json': '{"rules":{"prefer-val":"off"}}',
      'src/old/B.kt': ACCENTED,
    });
    const { result } = await runLint([box.root]);
    expect(result.findings.map(({ file }) => file)).toEqual([box.path('src/A.kt')]);
  });

  it('ignores files, even one that is named', async () => {
    const { result } = await runLint([project({ ignore: ['src/'] }).path('src/A.kt')]);
    expect(result.files).toEqual([]);
  });

  it('takes paths from its own folder', () => {
    const box = project({ convert: { keepApi: true, context: ['old'], classpath: ['@cp.txt'] } });
    expect(loadConfig([box.path('src')]).convert).toEqual({
      keepApi: true,
      context: [box.path('old')],
      classpath: [`@${box.path('cp.txt')}`],
    });
  });

  it.each([
    [{ ignores: [] }, 'Unknown key "ignores". Did you mean "ignore"?'],
    [{ rules: { elivs: 'off' } }, 'Unknown key "rules.elivs". Did you mean "elvis"?'],
    [{ convert: { 'keep-api': true } }, 'Did you mean "keepApi"?'],
    [{ rules: { elvis: true } }, '"rules.elvis" must be one of: off, note, warning, error.'],
    [{ ignore: [1] }, '"ignore[0]" must be a string.'],
    [[], 'The whole must be an object.'],
  ])('explains %j', (config, message) => {
    expect(() => loadConfig([project(config).root])).toThrow(message);
  });

  it('explains broken JSON and an unknown rule flag', () => {
    const box = sandbox({ 'ktify.config.json': '{\n  "ignore": [],\n}' });
    expect(() => loadConfig([box.root])).toThrow('ktify.config.json:3:1: Not valid JSON.');
    expect(() => loadConfig([], { disable: ['prefer-var'] })).toThrow('Did you mean "prefer-val"?');
  });
});
