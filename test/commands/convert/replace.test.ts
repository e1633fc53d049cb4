import { renameSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { replaceFiles } from '../../../src/commands/convert/replace.js';
import { sandboxes } from '../../support/sandbox.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, writeFileSync: vi.fn(fs.writeFileSync), renameSync: vi.fn(fs.renameSync) };
});
const realFs = await vi.importActual<typeof import('node:fs')>('node:fs');
afterEach(() => void vi.resetAllMocks());

const sandbox = sandboxes();
const BEFORE = { 'A.java': 'A', 'B.java': 'B', 'B.kt': 'old' };

function setUp() {
  const box = sandbox(BEFORE);
  const outputs = ['A', 'B'].map((name) => ({
    javaPath: box.path(`${name}.java`),
    java: Buffer.from(name),
    kotlin: Buffer.from('new'),
  }));
  const contents = () => Object.fromEntries(box.list().map((name) => [name, box.read(name)]));
  return { box, outputs, contents };
}

it('loses nothing when the disk fills up', () => {
  const { outputs, contents } = setUp();
  vi.mocked(writeFileSync)
    .mockImplementationOnce(realFs.writeFileSync)
    .mockImplementationOnce((path) => {
      realFs.writeFileSync(path, 'n');
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    });
  expect(() => replaceFiles(outputs)).toThrow('the disk is full.\nNo file was changed.');
  expect(contents()).toEqual(BEFORE);
});

it.each([1, 2, 3, 4, 5])('puts everything back when rename %i fails', (failing) => {
  const { outputs, contents } = setUp();
  let calls = 0;
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (++calls === failing) throw new Error('refused');
    realFs.renameSync(from, to);
  });
  expect(() => replaceFiles(outputs)).toThrow('No file was changed.');
  expect(contents()).toEqual(BEFORE);
});

it('keeps an edit made while the conversion ran', () => {
  const { box, outputs, contents } = setUp();
  box.write({ 'B.java': 'edited' });
  expect(() => replaceFiles(outputs)).toThrow('it changed while ktify ran');
  expect(contents()).toEqual({ ...BEFORE, 'B.java': 'edited' });
});

it('finishes when it is interrupted half way', () => {
  const { outputs, contents } = setUp();
  vi.mocked(renameSync).mockImplementationOnce((from, to) => {
    process.kill(process.pid, 'SIGINT');
    realFs.renameSync(from, to);
  });
  replaceFiles(outputs);
  expect(contents()).toEqual({ 'A.kt': 'new', 'B.kt': 'new' });
});
