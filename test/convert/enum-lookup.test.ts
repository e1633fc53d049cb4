import { expect, it } from 'vitest';
import { convertSources } from '../../src/convert/convert.js';
import { SourceFile } from '../../src/text/source-file.js';
import { describeWithJdk, formatMessages, runCases } from '../support/jvm.js';

const JAVA = `package lookup;
public class Main {
    enum Suit { HEARTS }
    static Suit parse(String name) { return Suit.valueOf(name); }
    public static void main(String[] args) {
        System.out.println(parse("HEARTS"));
        try { parse(null); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    }
}`;

describeWithJdk('a file that keeps all its nulls', () => {
  it("hands a null name to the JDK's lookup of an enum constant", async () => {
    const sources = [new SourceFile('Main.java', JAVA)];
    const facts = { fullyExposed: new Set(['Main.java']) };
    const [file] = convertSources({ sources, facts }).files;
    const kotlin = file.status === 'converted' ? file.kotlin : '';
    const [{ errors, run }] = await runCases([
      { files: { 'Main.kt': kotlin }, mainClass: 'lookup.Main' },
    ]);
    expect(formatMessages(errors)).toBe('');
    expect(run?.stdout).toBe('HEARTS\nName is null\n');
  });
});
