import { expect, it } from 'vitest';
import type { ConversionJob } from '../../../src/commands/convert/conversion-thread.js';
import { compile } from '../../../src/commands/convert/verify/compile.js';
import { findToolchain } from '../../../src/commands/convert/verify/toolchain.js';
import { convertUntilCompiling } from '../../../src/commands/convert/verify/verify.js';
import { SourceFile } from '../../../src/text/source-file.js';
import { describeWithJdk } from '../../support/jvm.js';

const java = (name: string, body: string) =>
  new SourceFile(`${name}.java`, `public class ${name} { ${body} }`);

/** A converter with two faults, which the real compilers have to find. */
const KOTLIN: Record<string, string> = {
  'Good.java': 'class Good',
  'Wrong.java': 'class Wrong {\n  val n: Int = "é"\n}',
  'Shape.java': 'object Shape { fun one() = 1 }',
};

async function convert({ sources }: ConversionJob) {
  const rest = { notes: [], suggestions: [], idioms: new Map(), notNullAssertions: 0 };
  const files = sources.map((source) => ({
    status: 'converted' as const,
    source,
    kotlin: KOTLIN[source.path],
    ...rest,
  }));
  return { files, warnings: [], changedSignatures: 0 };
}

describeWithJdk('verifying', () => {
  it('leaves as Java the file that does not compile and the one that breaks a caller', async () => {
    const tools = await findToolchain();
    const job = {
      sources: [
        java('Good', ''),
        java('Shape', 'static int one() { return 1; }'),
        java('Wrong', ''),
      ],
      context: [java('User', '\nGood good;\nint n = Shape.one();\n')],
      classpath: [],
    };
    const { files } = await convertUntilCompiling(job, {
      convert,
      compile: (program) => compile(program, [], tools),
    });
    expect(files).toMatchObject([
      { status: 'converted' },
      {
        status: 'failed',
        errors: [
          { message: expect.stringMatching(/breaks code that uses it: User.java:3: non-static/) },
        ],
      },
      {
        status: 'failed',
        errors: [
          { message: expect.stringMatching(/Wrong.kt:2: .*mismatch/), advice: 'val n: Int = "é"' },
        ],
      },
    ]);
  });
});
