import { expect, it } from 'vitest';
import { describeWithJdk, runCases } from '../support/jvm.js';

const javaCase = (name: string, body: string) => ({
  files: { [`${name}.java`]: `class ${name} { public static void main(String[] a) { ${body} } }` },
  mainClass: name,
});

describeWithJdk('a batch of cases', () => {
  it('gives each case its own errors, output and failure', async () => {
    const [mixed, broken, throws, exits, hangs, last] = await runCases(
      [
        {
          files: {
            'A.kt': 'fun main() = print(B.b()!!.length!!)\nfun a() = "abc"',
            'B.java': 'class B { static String b() { return AKt.a(); } }',
          },
          mainClass: 'A',
        },
        { files: { 'C.kt': '\nval c = missing' } },
        javaCase('D', 'System.out.print("é"); throw new Error();'),
        javaCase('E', 'System.exit(3);'),
        javaCase('F', 'while (true) java.util.concurrent.locks.LockSupport.park();'),
        javaCase('G', 'System.out.print(1);'),
      ],
      { limitSeconds: 5 },
    );
    expect(mixed.run).toEqual({ stdout: '3' });
    expect(mixed.warnings.map(({ kind }) => kind)).toEqual(['UNNECESSARY_NOT_NULL_ASSERTION']);
    expect(broken.errors).toMatchObject([
      {
        kind: 'UNRESOLVED_REFERENCE',
        place: { file: 'C.kt', line: 2, sourceLine: 'val c = missing' },
      },
    ]);
    expect(throws.run).toMatchObject({ stdout: 'é', failure: 'java.lang.Error' });
    expect(exits.run?.failure).toBe('exit 3');
    expect(hangs.run?.failure).toBe('timed out');
    expect(last.run).toEqual({ stdout: '1' });
  });
});
