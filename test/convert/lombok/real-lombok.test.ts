import { readFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fetchArtifact } from '../../../bench/corpus/maven.js';
import { listFiles, REPOSITORY, writeFile } from '../../../bench/jvm/files.js';
import { runProcess } from '../../../bench/jvm/process.js';
import { runMains } from '../../../bench/jvm/run.js';
import { NULLNESS_ANNOTATIONS } from '../../../bench/jvm/server.js';
import { compile, describeWithJdk, formatMessages, requireJdk } from '../../support/jvm.js';
import { convertAll } from '../convert-text.js';

const FOLDER = join(REPOSITORY, 'fixtures/lombok');
const paths = listFiles(FOLDER, /\.java$/);
const texts = Object.fromEntries(
  paths.map((path) => [relative(FOLDER, path), readFileSync(path, 'utf8')]),
);
const mains = Object.keys(texts).map((path) => path.replace(/\W/g, '.').replace(/\.java$/, ''));

describeWithJdk('the expansion, against Lombok itself', () => {
  let work: string;
  beforeAll(async () => {
    work = mkdtempSync(join(tmpdir(), 'ktify-lombok-'));
    const lombok = await fetchArtifact('org.projectlombok:lombok:1.18.42:jar');
    const classpath = [lombok, NULLNESS_ANNOTATIONS].join(delimiter);
    const args = ['-processorpath', lombok, '-cp', classpath, '-d', join(work, 'java'), ...paths];
    const { status, stderr } = await runProcess(join(requireJdk().home, 'bin/javac'), args);
    expect(status, stderr).toBe(0);
  });
  afterAll(() => rmSync(work, { recursive: true, force: true }));

  async function build(name: string, options: Parameters<typeof convertAll>[1]) {
    const sources = convertAll(texts, options).files.map((file) => {
      if (file.status !== 'converted')
        throw new Error(JSON.stringify({ ...file, source: file.source.path }));
      return writeFile(join(work, name, file.source.path.replace(/java$/, 'kt')), file.kotlin);
    });
    const { errors, classpath } = await compile({ sources, out: join(work, `${name}-classes`) });
    expect(formatMessages(errors)).toBe('');
    return classpath;
  }

  it.for([{ idioms: true }, { idioms: false }])(
    'prints the same (idioms: $idioms)',
    async ({ idioms }) => {
      const expected = await runMains([join(work, 'java')], mains);
      expect(expected.map(({ failure }) => failure)).toEqual(mains.map(() => undefined));
      expect(await runMains(await build(`idioms-${idioms}`, { idioms }), mains)).toEqual(expected);
    },
  );

  it('has every public method of Lombok, with --keep-api', async () => {
    const methodsIn = async (folder: string) => {
      const classes = listFiles(folder, /(?<!Companion|Impl)\.class$/);
      const { stdout } = await runProcess(join(requireJdk().home, 'bin/javap'), [
        '-public',
        ...classes,
      ]);
      return stdout.split(/^Compiled from.*$/m).flatMap((listing) => {
        const owner = /(?:class|interface) ([\w.$]+)/.exec(listing)?.[1];
        const methods = listing.replace(/<[^()]*?>+(?=[,)])/g, '').match(/[\w$]+\(.*\)/g) ?? [];
        return methods.map((method) => `${owner}.${method}`);
      });
    };
    const [classes] = await build('api', { idioms: true, keepApi: true });
    const converted = await methodsIn(classes);
    const original = await methodsIn(join(work, 'java'));
    expect(original.length).toBeGreaterThan(50);
    expect(original.filter((method) => !converted.includes(method))).toEqual([]);
  });
});
