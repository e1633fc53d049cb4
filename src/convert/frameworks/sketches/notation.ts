// Reads the notation in which a table outlines a library's classes:
//
//   import android.content: Context Intent
//   package a.b
//   class Screen<T : View> : Base, Listener
//     new(Context!); protected static find(int, String...): T?
//     val title: String
//   fun interface Screen.Listener
//     onShown(Screen!)
//
// `?` is `@Nullable`, `!` is `@NonNull`, and a type with neither is a platform type. A class may have
// more members than are listed, unless it is a `fun interface`. A call that fits none is unresolved.
import type { ClassInfo, FieldInfo, MethodInfo } from '../../../java/classfile/class-info.js';
import { Access } from '../../../java/classfile/flags.js';
import { PRIMITIVE_DESCRIPTORS } from '../../../kotlin/jvm-names.js';
import type { AnnotationUse } from '../../../java/model/symbols.js';
import { capitalize } from '../../program/java-types.js';

/** No class has this name, so a class that implements it has an unknown ancestor. */
const UNKNOWN_ANCESTOR = 'unknown/Ancestor';
const OBJECT = 'Ljava/lang/Object;';

const HEADER = /^(abstract class|class|fun interface|interface) ([\w.]+)(<.*?>)?(?: : (.*))?$/;
const METHOD =
  /^((?:(?:protected|static|abstract|default) )*)(?:(<.*?>) )?(\w+)\((.*)\)(?:: (.*))?$/;
const FIELD = /^(static )?val (\w+): (.*)$/;

interface Outline {
  readonly name: string;
  readonly header: RegExpExecArray;
  readonly members: string[];
}

/** By internal name. Each class is read when it is first asked for. */
export function readSketches(text: string): Map<string, () => ClassInfo> {
  const names = new Map<string, string>();
  const outlines: Outline[] = [];
  let folder = '';
  for (const line of text.split('\n').map((each) => each.trim())) {
    const [, keyword, packageName = '', imported = ''] =
      /^(import|package) ([\w.]+):?(.*)/.exec(line) ?? [];
    const header = HEADER.exec(line);
    if (keyword === 'package') folder = packageName.replaceAll('.', '/');
    else if (keyword) {
      for (const name of imported.trim().split(' '))
        names.set(name, `${packageName.replaceAll('.', '/')}/${name}`);
    } else if (header?.[2]) {
      const name = `${folder}/${header[2].replaceAll('.', '$')}`;
      names.set(header[2], name);
      outlines.push({ name, header, members: [] });
    } else if (line) outlines.at(-1)?.members.push(...line.split('; '));
  }
  const all = outlines.map(({ name }) => name);
  return new Map(outlines.map((each) => [each.name, () => new ClassReader(names).read(each, all)]));
}

/** Splits at the commas that are outside angle brackets. */
function listed(text = ''): string[] {
  const items: string[] = [];
  let depth = 0;
  for (const part of text ? text.split(', ') : []) {
    items.push(depth > 0 ? `${items.pop()}, ${part}` : part);
    depth += part.split('<').length - part.split('>').length;
  }
  return items;
}

function nullnessOf(type: string): AnnotationUse[] {
  const name = type.endsWith('?') ? 'Nullable' : type.endsWith('!') ? 'NonNull' : undefined;
  return name ? [{ name: `androidx.annotation.${name}`, enumValues: [] }] : [];
}

class ClassReader {
  private readonly variables = new Set<string>();

  constructor(private readonly names: ReadonlyMap<string, string>) {}

  read({ name, header, members }: Outline, all: readonly string[]): ClassInfo {
    const [, kind = '', , parameters, supertypes] = header;
    const isInterface = kind.endsWith('interface');
    const typeParameters = this.typeParameters(parameters);
    const written = listed(supertypes).map((each) => this.type(each));
    const supers = [
      ...(isInterface || written.length === 0 ? [OBJECT] : []),
      ...written,
      ...(kind === 'fun interface' ? [] : [`L${UNKNOWN_ANCESTOR};`]),
    ];
    const [superName, ...interfaceNames] = supers.map((each) => each.replace(/^L|[<;].*/g, ''));
    const [, outerName, simpleName] = /^(.*)\$(\w+)$/.exec(name) ?? [];
    const modality = isInterface
      ? Access.interface | Access.abstract
      : kind === 'class'
        ? 0
        : Access.abstract;
    return {
      name,
      flags: Access.public | modality | (outerName ? Access.static : 0),
      superName,
      interfaceNames,
      signature: typeParameters + supers.join(''),
      annotations: [],
      marks: boundMarks(parameters),
      outerName,
      simpleName,
      memberClassNames: all.filter((each) => each.replace(/\$\w+$/, '') === name && each !== name),
      permittedNames: [],
      fields: members.flatMap((each) => this.field(each) ?? []),
      methods: members
        .filter((each) => !FIELD.test(each))
        .map((each) => this.method(each, isInterface)),
    };
  }

  private field(text: string): FieldInfo | undefined {
    const [, isStatic, name, type = ''] = FIELD.exec(text) ?? [];
    if (!name) return undefined;
    const flags = Access.public | Access.final | (isStatic ? Access.static : 0);
    const signature = this.type(type);
    return { name, flags, descriptor: signature, signature, annotations: nullnessOf(type) };
  }

  private method(text: string, isInInterface: boolean): MethodInfo {
    const [, modifiers = '', generics, name, list, result] = METHOD.exec(text) ?? [];
    if (!name) throw new Error(`A sketch has the malformed member "${text}".`);
    const has = (modifier: string): boolean => modifiers.includes(modifier);
    const parameters = listed(list);
    const signature = `${this.typeParameters(generics)}(${parameters.map((each) => this.type(each)).join('')})${result ? this.type(result) : 'V'}`;
    const isAbstract = has('abstract') || (isInInterface && !has('default') && !has('static'));
    return {
      name: name === 'new' ? '<init>' : name,
      flags:
        (has('protected') ? Access.protected : Access.public) |
        (has('static') ? Access.static : 0) |
        (isAbstract ? Access.abstract : 0) |
        (list?.includes('...') ? Access.varargs : 0),
      descriptor: signature,
      signature,
      annotations: nullnessOf(result ?? ''),
      parameterAnnotations: parameters.map(nullnessOf),
      marks: boundMarks(generics),
      exceptions: [],
      mayReturnNull: false,
    };
  }

  private typeParameters(text: string | undefined): string {
    const parameters = listed(text?.slice(1, -1)).map((each) => each.replace('!', '').split(' : '));
    for (const [name = ''] of parameters) this.variables.add(name);
    const written = parameters.map(
      ([name, bound]) => `${name}:${bound ? this.type(bound) : OBJECT}`,
    );
    return text ? `<${written.join('')}>` : '';
  }

  private type(marked: string): string {
    if (marked === '*') return '*';
    const text = marked.replace(/[?!]$/, '');
    const [, variance, bound] = /^(in|out) (.*)/.exec(text) ?? [];
    if (bound) return (variance === 'in' ? '-' : '+') + this.type(bound);
    const element = /^(.*)(?:\[\]|\.\.\.)$/.exec(text)?.[1];
    if (element) return `[${this.type(element)}`;
    if (this.variables.has(text)) return `T${text};`;
    const primitive = /^[a-z]+$/.test(text) && PRIMITIVE_DESCRIPTORS[capitalize(text)];
    if (primitive) return primitive;
    const [, name = '', args] = /^([\w.]+)(?:<(.*)>)?$/.exec(text) ?? [];
    const written = listed(args).map((each) => this.type(each));
    return `L${this.internalName(name)}${args ? `<${written.join('')}>` : ''};`;
  }

  private internalName(name: string): string {
    const [, packageName = '', outermost = '', rest = ''] =
      /^((?:[a-z]\w*\.)*)(\w+)(.*)$/.exec(name) ?? [];
    const outer = packageName
      ? packageName.replaceAll('.', '/') + outermost
      : this.names.get(outermost);
    return (outer ?? `java/lang/${outermost}`) + rest.replaceAll('.', '$');
  }
}

/** `<T!>` is `<@NonNull T>`. */
function boundMarks(parameters: string | undefined): ClassInfo['marks'] {
  const nonNull = listed(parameters?.slice(1, -1)).flatMap((each, index) =>
    each.includes('!') ? `b${index}` : [],
  );
  return nonNull.length > 0 ? { nullable: new Set(), nonNull: new Set(nonNull) } : undefined;
}
