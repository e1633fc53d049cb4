import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFile } from '../../../bench/jvm/files.js';
import { chainSources, openClasspath } from '../../../src/java/classfile/classpath.js';
import { MAX_CLASS_SIZE } from '../../../src/java/classfile/containers.js';
import { jdkClasses } from '../../../src/java/classfile/jdk.js';
import { temporaryFolder } from '../../support/folders.js';
import { stdlibClass, zip } from './archives.js';

const folder = temporaryFolder();
const save = (name: string, content: string | Buffer) => writeFile(join(folder, name), content);
const pair = { 'kotlin/Pair.class': stdlibClass('kotlin/Pair') };
const unit = { 'kotlin/Unit.class': stdlibClass('kotlin/Unit') };
const pairJar = save('libs é/pair.jar', zip(pair));
const unitJar = save('libs é/unit.JAR', zip(unit));

function search(...entries: string[]) {
  const warnings: string[] = [];
  const classes = openClasspath(entries, (message) => warnings.push(message));
  const found = ['Pair', 'Unit', 'Pair'].filter((name) => classes.find(`kotlin/${name}`));
  return { found: [...new Set(found)], warnings };
}

describe('a classpath', () => {
  const both = { ...pair, ...unit };
  save('classes/kotlin/Pair.class', pair['kotlin/Pair.class']);
  save('classes/kotlin/Unit.class', unit['kotlin/Unit.class']);

  it.each([
    ['joined entries', pairJar + delimiter + unitJar],
    ['a folder', join(folder, 'classes')],
    ['dir/*', join(folder, 'libs é/*')],
    ['@file', `@${save('lines.txt', `\ufeff${pairJar}\r\n\r\n${unitJar}\r\n`)}`],
    [
      '@file in UTF-16',
      `@${save('wide.txt', Buffer.from(`\ufeff${pairJar}\n${unitJar}`, 'utf16le'))}`,
    ],
    [
      '@file that names itself',
      `@${save('self.txt', `@${folder}/self.txt\n${pairJar}\n${unitJar}`)}`,
    ],
    ['an aar', save('a.aar', zip({ 'classes.jar': zip(pair), 'libs/more.jar': zip(unit) }))],
    ['zip64', save('large.jar', zip(both, { zip64: true }))],
    [
      'a jar behind a script',
      save('tool.jar', Buffer.concat([Buffer.from('#!/bin/sh\n'), zip(both)])),
    ],
    [
      'a multi-release jar',
      save(
        'mr.jar',
        zip({ ...pair, 'META-INF/versions/11/kotlin/Unit.class': unit['kotlin/Unit.class'] }),
      ),
    ],
  ])('reads %s', (_, entry) => {
    expect(search(entry)).toEqual({ found: ['Pair', 'Unit'], warnings: [] });
  });

  it.each([pairJar, join(folder, 'classes')])('has only packages with classes', (entry) => {
    const classes = chainSources(jdkClasses(), undefined, openClasspath([entry]));
    const packages = ['kotlin', 'java/util', '', 'kotlin/Pair', 'org'];
    expect(packages.filter((name) => classes.hasPackage(name))).toEqual(['kotlin', 'java/util']);
  });

  it('opens nothing after the entry that has the class', () => {
    const warnings: string[] = [];
    openClasspath([pairJar, 'missing.jar'], (text) => warnings.push(text)).find('kotlin/Pair');
    expect(warnings).toEqual([]);
  });

  it.each([
    ['it does not exist', join(folder, 'missing.jar')],
    ['it does not exist', `@${join(folder, 'missing.txt')}`],
    ['it is not a zip file', save('empty.jar', '')],
    ['it is not a zip file', save('cut.jar', zip(pair).subarray(0, 300))],
    [
      'it is not a class file',
      save('text.jar', zip({ 'kotlin/Pair.class': Buffer.from('hello') })),
    ],
    [
      'it holds the class kotlin/Unit',
      save('moved.jar', zip({ 'kotlin/Pair.class': unit['kotlin/Unit.class'] })),
    ],
    [
      'it inflates past its stated size of 10 bytes',
      save('lie.jar', zip(pair, { statedSize: 10 })),
    ],
    [
      'larger than the limit of 16 MB',
      save('big.jar', zip(pair, { statedSize: MAX_CLASS_SIZE + 1 })),
    ],
  ])('says once that %s, and goes on', (reason, entry) => {
    const { found, warnings } = search(entry, unitJar);
    expect(found).toEqual(['Unit']);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
    expect(warnings[0]).toContain(entry);
  });
});
