import { expect, it } from 'vitest';
import { convertSources } from '../../src/convert/convert.js';
import { SourceFile } from '../../src/text/source-file.js';

it('leaves a file as Java after an internal error, with its position, and converts the rest', () => {
  const classpath = {
    find(name: string) {
      if (name.endsWith('Boom')) throw new Error('A fault');
      return undefined;
    },
    hasPackage: () => false,
  };
  const sources = [
    new SourceFile('A.java', 'class A {\n  void f() {\n    new Boom();\n  }\n}\n'),
    new SourceFile('B.java', 'class B { A a = new A(); }\n'),
  ];
  expect(convertSources({ sources, classpath }).files).toMatchObject([
    { status: 'failed', errors: [{ line: 3, message: 'Internal error: A fault' }] },
    { status: 'converted' },
  ]);
});
