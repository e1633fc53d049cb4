import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeFile } from '../../../bench/jvm/files.js';
import { openClasspath } from '../../../src/java/classfile/classpath.js';
import { temporaryFolder } from '../../support/folders.js';
import { compile, describeWithJdk, formatMessages } from '../../support/jvm.js';
import { kotlinOf } from '../convert-text.js';

const library = (target: string) => `
import java.lang.annotation.*;

@Target(ElementType.${target}) @interface Nullable {}
@Target(ElementType.TYPE) @interface NullMarked {}

@NullMarked
public class Checks {
  public static void present(@Nullable Object value, String message) {}
}`;

describeWithJdk('an annotation on the first of two parameters in a class file', () => {
  const folder = temporaryFolder();

  it.for(['PARAMETER', 'TYPE_USE'])('stays with it as a %s annotation', async (target) => {
    const out = join(folder, target);
    const source = writeFile(join(out, 'Checks.java'), library(target));
    expect(formatMessages((await compile({ sources: [source], out })).errors)).toBe('');
    const kotlin = kotlinOf(
      'String none() { return null; } void run() { Checks.present(none(), none()); }',
      { classpath: openClasspath([out]) },
    );
    expect(kotlin).toContain('Checks.present(none(), none()!!)');
  });
});
