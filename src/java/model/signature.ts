// Descriptors and generic signatures of class files (JVMS 4.3 and 4.7.9.1).
import type { ClassSymbol, TypeParameterSymbol } from './symbols.js';
import {
  arrayOf,
  classType,
  isObject,
  isParameterized,
  PRIMITIVES,
  UNBOUNDED,
  UNKNOWN,
  variableOf,
  VOID,
  wildcardOf,
} from './type-factory.js';
import type { JavaType } from './types.js';

export interface SignatureScope {
  findClass(internalName: string): ClassSymbol | undefined;
  findTypeParameter(name: string): TypeParameterSymbol | undefined;
}

const BASE_TYPES: Readonly<Record<string, JavaType>> = {
  Z: PRIMITIVES.boolean,
  B: PRIMITIVES.byte,
  S: PRIMITIVES.short,
  C: PRIMITIVES.char,
  I: PRIMITIVES.int,
  J: PRIMITIVES.long,
  F: PRIMITIVES.float,
  D: PRIMITIVES.double,
  V: VOID,
};

export function missingClass(internalName: string, args: readonly JavaType[] = []): JavaType {
  const qualifiedName = internalName.replace(/[/$]/g, '.');
  const name = internalName.slice(internalName.lastIndexOf('/') + 1).replaceAll('$', '.');
  return { kind: 'unknown', name, qualifiedName, args };
}

/** Reads from left to right. A malformed signature gives unknown types. */
export class SignatureReader {
  private at = 0;
  private ownParameters: readonly TypeParameterSymbol[] = [];

  constructor(
    private readonly text: string,
    private readonly scope: SignatureScope,
  ) {}

  /** The bounds are read on first use, since they may mention the class that is being loaded. */
  typeParameters(declarer?: TypeParameterSymbol['declarer']): readonly TypeParameterSymbol[] {
    if (!this.accept('<')) return [];
    const parameters: TypeParameterSymbol[] = [];
    while (this.continuesBefore('>')) {
      const name = this.readUntil(':');
      const start = this.at;
      const readBounds = (): JavaType[] => this.boundsAt(start);
      let bounds: JavaType[] | undefined;
      parameters.push({
        kind: 'typeParameter',
        name,
        declaration: undefined,
        declarer,
        get bounds() {
          return (bounds ??= readBounds());
        },
      });
      while (this.accept(':')) if (this.text[this.at] !== ':') this.skipReferenceType();
    }
    this.ownParameters = parameters;
    return parameters;
  }

  parameterTypes(): JavaType[] {
    const types: JavaType[] = [];
    this.accept('(');
    while (this.continuesBefore(')')) types.push(this.type());
    return types;
  }

  /** The supertypes of a class, or the exceptions of a method. */
  remainingTypes(): JavaType[] {
    const types: JavaType[] = [];
    while (this.at < this.text.length) {
      this.accept('^');
      types.push(this.type());
    }
    return types;
  }

  type(): JavaType {
    const tag = this.text[this.at++] ?? '';
    switch (tag) {
      case 'L':
        return this.classType();
      case '[':
        return arrayOf(this.type());
      case 'T':
        return this.typeVariable();
      case '*':
        return UNBOUNDED;
      case '+':
        return wildcardOf('extends', this.type());
      case '-':
        return wildcardOf('super', this.type());
      default:
        return BASE_TYPES[tag] ?? UNKNOWN;
    }
  }

  private typeVariable(): JavaType {
    const name = this.readUntil(';');
    this.at++;
    const symbol =
      this.ownParameters.find((parameter) => parameter.name === name) ??
      this.scope.findTypeParameter(name);
    return symbol ? variableOf(symbol) : UNKNOWN;
  }

  private classType(): JavaType {
    let internalName = '';
    let type: JavaType | undefined;
    do {
      internalName += (type ? '$' : '') + this.readUntil('<.;');
      const args: JavaType[] = [];
      if (this.accept('<')) while (this.continuesBefore('>')) args.push(this.type());
      const symbol = this.scope.findClass(internalName);
      const outer = type?.kind === 'class' && isParameterized(type) ? type : undefined;
      type = symbol ? classType(symbol, args, outer) : missingClass(internalName, args);
    } while (this.accept('.'));
    this.at++;
    return type;
  }

  private boundsAt(start: number): JavaType[] {
    const reader = new SignatureReader(this.text, this.scope);
    reader.ownParameters = this.ownParameters;
    reader.at = start;
    const bounds: JavaType[] = [];
    while (reader.accept(':')) if (this.text[reader.at] !== ':') bounds.push(reader.type());
    return bounds.every(isObject) ? [] : bounds;
  }

  private skipReferenceType(): void {
    for (let depth = 0; this.at < this.text.length;) {
      const char = this.text[this.at++];
      if (char === '<') depth++;
      else if (char === '>') depth--;
      else if (char === ';' && depth === 0) return;
    }
  }

  private continuesBefore(closer: string): boolean {
    return this.at < this.text.length && !this.accept(closer);
  }

  private accept(char: string): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private readUntil(stops: string): string {
    const start = this.at;
    while (this.at < this.text.length && !stops.includes(this.text.charAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }
}
