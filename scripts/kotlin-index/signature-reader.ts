import { angled } from './stub-writer.js';

const PRIMITIVES: Readonly<Record<string, string>> = {
  Z: 'Boolean',
  B: 'Byte',
  C: 'Char',
  S: 'Short',
  I: 'Int',
  J: 'Long',
  F: 'Float',
  D: 'Double',
  V: 'Unit',
};

const MAPPED: Readonly<Record<string, string>> = {
  'java/lang/Object': 'Any',
  'java/lang/Integer': 'Int',
  'java/lang/Character': 'Char',
  'java/lang/annotation/Annotation': 'Annotation',
  ...Object.fromEntries(
    'Boolean Byte Short Long Float Double String CharSequence Number Throwable Comparable Enum Cloneable'
      .split(' ')
      .map((name) => [`java/lang/${name}`, name]),
  ),
};

const COLLECTIONS: Readonly<Record<string, [readOnly: string, mutable: string]>> = {
  'java/lang/Iterable': ['Iterable', 'MutableIterable'],
  'java/util/Map$Entry': ['Map.Entry', 'MutableMap.MutableEntry'],
  ...Object.fromEntries(
    ['Iterator', 'ListIterator', 'Collection', 'List', 'Set', 'Map'].map((name) => [
      `java/util/${name}`,
      [name, `Mutable${name}`],
    ]),
  ),
};

/** Turns a JVM signature into Kotlin types. In the stub of a Java class, `T?` stands for `T!`. */
export class SignatureReader {
  private at = 0;

  constructor(private readonly text: string) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  accept(character: string): boolean {
    const isThere = this.text[this.at] === character;
    if (isThere) this.at++;
    return isThere;
  }

  typeParameters(): string {
    const parameters: string[] = [];
    if (!this.accept('<')) return '';
    while (!this.accept('>')) {
      const name = this.upTo(/:/);
      const bounds: string[] = [];
      while (this.accept(':')) if (this.text[this.at] !== ':') bounds.push(this.type('taken'));
      parameters.push(bounds[0] === 'Any?' ? name : `${name}:${bounds[0]}`);
    }
    return angled(parameters);
  }

  /** Java takes a read-only collection and gives a mutable one. */
  type(flow: 'taken' | 'given'): string {
    const tag = this.text[this.at++] ?? '';
    if (tag === '[') {
      const primitive = PRIMITIVES[this.text[this.at] ?? ''];
      const element = this.type(flow);
      return primitive ? `${primitive}Array?` : `Array<${element}>?`;
    }
    if (tag !== 'T' && tag !== 'L') return PRIMITIVES[tag] ?? '';
    const name = this.upTo(/[<;]/);
    const args = this.typeArguments(flow);
    while (this.accept('.')) {
      this.upTo(/[<;]/);
      this.typeArguments(flow);
    }
    this.accept(';');
    const collection = COLLECTIONS[name]?.[flow === 'taken' ? 0 : 1];
    return `${collection ?? MAPPED[name] ?? name.replace(/[/$]/g, '.')}${args}?`;
  }

  private typeArguments(flow: 'taken' | 'given'): string {
    const args: string[] = [];
    if (!this.accept('<')) return '';
    while (!this.accept('>')) {
      if (this.accept('*')) args.push('*');
      else if (this.accept('+')) args.push(`out ${this.type(flow)}`);
      else args.push(`${this.accept('-') ? 'in ' : ''}${this.type(flow)}`);
    }
    return angled(args);
  }

  private upTo(stop: RegExp): string {
    const start = this.at;
    this.at += this.text.slice(start).search(stop);
    return this.text.slice(start, this.at);
  }
}
