// Java classes as the Kotlin binder takes them: in Kotlin's syntax, with `?` for a platform type.
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MethodSymbol,
  TypeParameterSymbol,
  VariableSymbol,
  MemberSymbol,
} from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { isInterface, isStatic } from '../program/java-types.js';
import { mappedMember } from '../jdk/mapped-members.js';
import { mappedType, PRIMITIVE_NAMES } from '../jdk/mapped-types.js';
import { annotatedNullness } from '../jdk/null-contracts.js';

const UNKNOWN = '`?`';

const quoted = (path: string): string => path.replace(/[^.]+/g, '`$&`');

/** With `isExact`, nullness annotations become types, and a library shows only what others can use. */
export function javaStubOf(
  program: JavaProgram,
  qualifiedName: string,
  isExact = false,
): string | undefined {
  const symbol = /(^|\.)[A-Z][^.]*$/.test(qualifiedName)
    ? program.findClass(qualifiedName)
    : undefined;
  return symbol?.nesting === 'top' && !mappedType(symbol)
    ? classStub(program, symbol, isExact)
    : undefined;
}

function classStub(program: JavaProgram, symbol: ClassSymbol, isExact: boolean): string {
  const isVisible = ({ modifiers }: MemberSymbol): boolean =>
    isExact && !symbol.unit
      ? modifiers.has('public') || modifiers.has('protected')
      : !modifiers.has('private');
  const members = (wantsStatic: boolean): string[] => {
    const isShown = (member: MethodSymbol | VariableSymbol): boolean =>
      isVisible(member) && isStatic(member) === wantsStatic;
    const methods = [...symbol.constructors, ...symbol.methods].filter(
      (each) => isShown(each) && !mappedMember(program, each),
    );
    const nullness = (member: MethodSymbol | VariableSymbol): Nullness =>
      isExact ? nullnessOf(program, member) : undefined;
    return [
      ...symbol.fields.filter(isShown).map((field) => fieldStub(field, nullness(field))),
      ...methods.map((method) => methodStub(method, nullness(method))),
    ];
  };
  const nested = symbol.memberClasses.map((each) => classStub(program, each, isExact));
  const body = [...members(false), ...nested, `companion object {\n${members(true).join('\n')}\n}`];
  const supertypes = [...(symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces].map(
    (type) => typeText(type, true).replace(/\?(?!`)/g, ''),
  );
  const isFunctional = isInterface(symbol) && program.functionalMethod(symbol) !== undefined;
  const keyword = isInterface(symbol) ? `${isFunctional ? 'fun ' : ''}interface` : 'open class';
  const header = `${keyword} ${quoted(symbol.name)}${typeParametersText(symbol.typeParameters)}`;
  return `${header}${supertypes.length > 0 ? ` : ${supertypes.join()}` : ''} {\n${body.join('\n')}\n}`;
}

type Nullness = ReturnType<typeof annotatedNullness>;

/** Kotlin takes a method's annotation from the one that it overrides, too. */
function nullnessOf(program: JavaProgram, member: MethodSymbol | VariableSymbol): Nullness {
  const type = member.kind === 'method' ? member.returnType : member.type;
  if (type.kind === 'primitive' || type.kind === 'void') return undefined;
  const inherited = member.kind === 'method' ? program.overriddenMethods(member) : [];
  return [member, ...inherited]
    .map(({ annotations }) => annotatedNullness(annotations))
    .find(Boolean);
}

function resultText(type: JavaType, nullness: Nullness): string {
  const text = typeText(type, true);
  if (nullness === 'nullable') return `@Nullable ${text.endsWith('?') ? text : `${text}?`}`;
  return nullness === 'nonNull' ? text.replace(/\?$/, '') : text;
}

function fieldStub({ modifiers, name, type }: VariableSymbol, nullness: Nullness): string {
  return `${modifiers.has('final') ? 'val' : 'var'} ${quoted(name)}: ${resultText(type, nullness)}`;
}

function methodStub(method: MethodSymbol, nullness: Nullness): string {
  const parameters = method.parameters.map(({ type }, index) => {
    const isVararg =
      method.isVarargs && index === method.parameters.length - 1 && type.kind === 'array';
    return isVararg ? `vararg _: ${typeText(type.element, false)}` : `_: ${typeText(type, false)}`;
  });
  if (method.isConstructor) return `constructor(${parameters.join()})`;
  const annotation = annotatedNullness(method.annotations) === 'nullable' ? '@Nullable ' : '';
  const modifier = `${method.modifiers.has('public') ? '' : 'protected '}${method.modifiers.has('abstract') ? 'abstract ' : ''}`;
  const header = `fun ${typeParametersText(method.typeParameters)} ${quoted(method.name)}`;
  return `${annotation}${modifier}${header}(${parameters.join()}): ${resultText(method.returnType, nullness)}`;
}

function typeParametersText(parameters: readonly TypeParameterSymbol[]): string {
  const written = parameters.map(
    ({ name, bounds: [bound] }) => quoted(name) + (bound ? ` : ${typeText(bound, false)}` : ''),
  );
  return written.length > 0 ? `<${written.join()}>` : '';
}

/** A collection that Java gives is mutable, and one that it takes need not be. */
function typeText(type: JavaType, isGiven: boolean): string {
  switch (type.kind) {
    case 'void':
      return 'kotlin.Unit';
    case 'primitive':
      return `kotlin.${PRIMITIVE_NAMES[type.name]}`;
    case 'array':
      if (type.element.kind === 'primitive')
        return `kotlin.${PRIMITIVE_NAMES[type.element.name]}Array?`;
      return `kotlin.Array<${isGiven ? '' : 'out '}${typeText(type.element, isGiven)}>?`;
    case 'variable':
      return `${quoted(type.symbol.name)}?`;
    case 'wildcard':
      return type.bound
        ? `${type.variance === 'super' ? 'in' : 'out'} ${typeText(type.bound, isGiven)}`
        : '*';
    case 'class': {
      const { symbol, args } = type;
      const mapped = mappedType(symbol);
      const name =
        (isGiven ? mapped?.mutableName : undefined) ?? mapped?.name ?? quoted(symbol.qualifiedName);
      const written = symbol.typeParameters.map((_, index) =>
        args[index] ? typeText(args[index], isGiven) : '*',
      );
      return `${name}${written.length > 0 ? `<${written.join()}>` : ''}?`;
    }
    default:
      return UNKNOWN;
  }
}
