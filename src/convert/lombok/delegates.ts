// The Java text of the methods that `@Delegate` forwards. Only types can tell which those are, so
// they are read from a second, resolved copy of the program.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import { substitute, substitutionOf } from '../../java/model/substitution.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { typeText } from '../../java/model/type-text.js';
import type { JavaType } from '../../java/model/types.js';
import { SourceError } from '../../text/diagnostic.js';
import {
  cached,
  isObject,
  isStatic,
  lacksTypeArguments,
  typeOf,
  valuesOf,
} from '../program/java-types.js';

/** The methods for each class, by the path of its file and its offset. */
export type Delegates = ReadonlyMap<string, readonly string[] | SourceError>;

export const delegateKey = ({ source }: J.CompilationUnit, { start }: J.ClassDecl): string =>
  `${source.path}:${start}`;

/** A member with `@Delegate`, noted before the annotation is taken away. */
export interface Delegation {
  readonly unit: J.CompilationUnit;
  readonly owner: J.ClassDecl;
  readonly member: J.FieldDecl | J.MethodDecl;
  readonly annotation: J.Annotation;
}

export function delegatesOf(program: JavaProgram, delegations: readonly Delegation[]): Delegates {
  const found = new Map<string, string[] | SourceError>();
  const taken = new Map<J.ClassDecl, Set<string>>();
  for (const { unit, owner, member, annotation } of delegations) {
    const key = delegateKey(unit, owner);
    const texts = cached(found, key, (): string[] | SourceError => []);
    const { symbol } = owner;
    if (!symbol || texts instanceof SourceError) continue;
    const named = (argument: string): JavaType[] =>
      valuesOf(annotation.args.find(({ name }) => name === argument)?.value).flatMap((each) =>
        each.kind === 'ClassLiteral' ? typeOf(each.typeNode) : [],
      );
    const [holder] = member.kind === 'FieldDecl' ? member.declarators : [member];
    const own = typeOf(holder?.kind === 'MethodDecl' ? holder.returnType : holder?.typeNode);
    const types = named('types').length > 0 ? named('types') : [own];
    if (types.some((type) => type.kind !== 'class' || program.hasUnknownAncestor(type.symbol))) {
      found.set(
        key,
        new SourceError(
          'The type of this Lombok @Delegate is not known in full.',
          annotation.start,
          'Add its jar with --classpath.',
        ),
      );
      continue;
    }
    const signatures = cached(
      taken,
      owner,
      () =>
        new Set(methodsOf(program, symbol.thisType, [symbol]).map(({ signature }) => signature)),
    );
    const excluded = named('excludes').flatMap((type) =>
      methodsOf(program, type).map(({ signature }) => signature),
    );
    const receiver = `this.${holder?.name}${member.kind === 'MethodDecl' ? '()' : ''}`;
    for (const method of types.flatMap((type) => methodsOf(program, type))) {
      if (
        signatures.has(method.signature) ||
        excluded.includes(method.signature) ||
        !method.symbol.modifiers.has('public')
      )
        continue;
      signatures.add(method.signature);
      texts.push(forwarding(method, receiver));
    }
  }
  return found;
}

interface Method {
  readonly symbol: MethodSymbol;
  readonly signature: string;
  readonly text: (type: JavaType) => string;
}

const OF_OBJECT = /^(equals\(java\.lang\.Object\)|hashCode\(\)|toString\(\))$/;

function methodsOf(
  program: JavaProgram,
  type: JavaType,
  owners?: readonly ClassSymbol[],
): Method[] {
  if (type.kind !== 'class') return [];
  const classes = owners ?? [
    type.symbol,
    ...program.ancestors(type.symbol).filter((each) => !isObject(each.thisType)),
  ];
  return classes.flatMap((owner) => {
    const seen = program.asSuper(type, owner) ?? owner.thisType;
    const see = (each: JavaType): JavaType =>
      lacksTypeArguments(seen) ? program.erasure(each) : substitute(each, substitutionOf(seen));
    return owner.methods.flatMap((symbol) => {
      const signature = `${symbol.name}(${symbol.parameters.map((each) => sourceText(program.erasure(see(each.type)))).join()})`;
      return isStatic(symbol) || OF_OBJECT.test(signature)
        ? []
        : { symbol, signature, text: (each: JavaType) => sourceText(see(each)) };
    });
  });
}

function forwarding({ symbol, text }: Method, receiver: string): string {
  const { name, parameters, returnType, thrown, isVarargs } = symbol;
  const variables = symbol.typeParameters.map(
    (each) =>
      each.name + (each.bounds.length > 0 ? ` extends ${each.bounds.map(text).join(' & ')}` : ''),
  );
  const declared = parameters.map((each, index) => {
    const type = text(each.type);
    return `${isVarargs && index === parameters.length - 1 ? type.replace(/\[]$/, '...') : type} ${each.name}`;
  });
  const call = `${receiver}.${name}(${parameters.map((each) => each.name).join(', ')});`;
  return [
    `public ${variables.length > 0 ? `<${variables.join(', ')}>` : ''} ${text(returnType)} ${name}(${declared.join(', ')})`,
    thrown.length > 0 ? `throws ${thrown.map(text).join(', ')}` : '',
    `{ ${returnType.kind === 'void' ? '' : 'return'} ${call} }`,
  ].join(' ');
}

const sourceText = (type: JavaType): string => typeText(type, true);
