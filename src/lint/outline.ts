// What the text of a file may declare or mention, found at a fraction of the cost of parsing it.
// Each answer may hold too much, and never too little.

const NAME = String.raw`\x60[^\x60\n]+\x60|[\p{L}_][\p{L}\p{N}_]*`;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const QUOTED = /`[^`\n]+(?=`)/g;
const PACKAGE = /(?:^|[;)\]/])[ \t]*package\s+([^\s;/]+)/gm;
const AFTER_KEYWORD = new RegExp(
  String.raw`\b(?:class|interface|object|typealias|fun|va[lr])\b(?=\s*(${NAME}))`,
  'gu',
);
/** Up to the body or the value, where type parameters or a receiver come before the name. */
const LONG_HEADER = /\b(?:fun|va[lr])\b(?=\s*(?:[<(@/]|\w+\s*[.<?])([^={]{0,500}))/g;
const AFTER_RECEIVER = new RegExp(String.raw`(?:^|[.>/])\s*(${NAME})`, 'gu');

/** As far as the parameters or the type, unless a receiver or type parameters come first. */
const AFTER_OVERRIDE = /\boverride\b(?:[\w\s]*\b(?:fun|va[lr])\s+\w+\s*[(:=]|[^={]{0,500})/g;

const unquoted = (name: string): string => name.replaceAll('`', '');

export class Outline {
  private knownPackages: readonly string[] | undefined;
  private words: ReadonlySet<string> | undefined;
  private overridden: ReadonlySet<string> | undefined;
  private declared: ReadonlySet<string> | undefined;

  constructor(private readonly text: string) {}

  /** More than one only where a comment or a string looks like a package line. */
  get packages(): readonly string[] {
    if (!this.knownPackages) {
      const names = [...this.text.matchAll(PACKAGE)].map(([, name = '']) => unquoted(name));
      this.knownPackages = /^package\s/m.test(this.text) ? names : [...names, ''];
    }
    return this.knownPackages;
  }

  mentions(name: string): boolean {
    if (!this.words) {
      const quoted = this.text.includes('`') ? (this.text.match(QUOTED) ?? []) : [];
      this.words = new Set([...(this.text.match(WORD) ?? []), ...quoted.map(unquoted)]);
    }
    return this.words.has(name);
  }

  overrides(name: string): boolean {
    this.overridden ??= new Set(
      this.text.match(AFTER_OVERRIDE)?.flatMap((header) => header.match(WORD) ?? []),
    );
    return this.overridden.has(name) && this.declares(name);
  }

  declares(name: string): boolean {
    if (!this.declared) {
      const headers = [...this.text.matchAll(LONG_HEADER)].map(([, header = '']) => header);
      const matches = [
        ...this.text.matchAll(AFTER_KEYWORD),
        ...headers.flatMap((header) => [...header.matchAll(AFTER_RECEIVER)]),
      ];
      this.declared = new Set(matches.map(([, found = '']) => unquoted(found)));
    }
    return this.declared.has(name);
  }
}
