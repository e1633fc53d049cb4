// The members that the compiler adds to data classes and enum classes, and to Java classes.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { ancestryOf, membersOf, overriddenBy, signatureOf } from './hierarchy.js';
import { builtin } from './library.js';
import type { Callable, ClassEntity, ParameterInfo } from './model.js';

export function generatedMember(owner: ClassEntity, name: string): Callable | undefined {
  const primary = owner.node.modifiers.includes('data') ? owner.constructors[0] : undefined;
  if (!primary) return undefined;
  const { parameters } = signatureOf(primary);
  if (name === 'copy') {
    const optional = parameters.map((parameter) => ({ ...parameter, isOptional: true }));
    return generate(owner, 'function', name, owner.selfType, optional);
  }
  const component = parameters[Number(/^component(\d+)$/.exec(name)?.[1]) - 1];
  return component && generate(owner, 'function', name, component.type);
}

export function generatedStatic(owner: ClassEntity, name: string): Callable | undefined {
  if (!owner.node.modifiers.includes('enum')) return undefined;
  const { selfType } = owner;
  let member: Callable | undefined;
  if (name === 'entries')
    member = generate(owner, 'property', name, builtin('enums.EnumEntries', [selfType]));
  if (name === 'values') member = generate(owner, 'function', name, builtin('Array', [selfType]));
  if (name === 'valueOf') {
    const value = { name: 'value', type: builtin('String'), isVararg: false, isOptional: false };
    member = generate(owner, 'function', name, selfType, [value]);
  }
  if (member) {
    member.symbol.isStatic = true;
    owner.staticMembers.set(name, [member]);
  }
  return member;
}

function generate(
  owner: ClassEntity,
  kind: 'function' | 'property',
  name: string,
  result: K.Type,
  parameters: ParameterInfo[] = [],
): Callable {
  return {
    kind: kind === 'function' ? 'function' : 'variable',
    symbol: memberSymbol(owner.symbol, kind, name, 'kotlin'),
    scope: owner.body,
    owner,
    typeParameters: [],
    signature: { parameters },
    result,
  };
}

function memberSymbol(
  owner: KotlinSymbol,
  kind: KotlinSymbol['kind'],
  name: string,
  origin: KotlinSymbol['origin'],
): KotlinSymbol {
  return {
    kind,
    name,
    origin,
    owner,
    qualifiedName: owner.qualifiedName && `${owner.qualifiedName}.${name}`,
  };
}

const syntheticProperties = new WeakMap<Callable, Callable>();

/** The property through which Kotlin calls a Java getter. */
export function syntheticProperty(entity: ClassEntity, name: string): Callable | undefined {
  if (!ancestryOf(entity).hasJavaClass) return undefined;
  const getter = getterNamesOf(name)
    .flatMap((getterName) => membersOf(entity, getterName))
    .flatMap((member) => [member, ...overriddenBy(member)])
    .find(({ symbol }) => symbol.syntheticProperty === name);
  if (!getter?.owner) return undefined;
  let property = syntheticProperties.get(getter);
  if (!property) {
    property = {
      ...getter,
      kind: 'variable',
      symbol: {
        ...memberSymbol(getter.owner.symbol, 'property', name, 'java'),
        syntheticProperty: name,
      },
    };
    syntheticProperties.set(getter, property);
  }
  return property;
}

/** `urlPath` may be `getUrlPath` or `getURLPath`. */
function getterNamesOf(name: string): string[] {
  const capitalized = [/^./, /^[a-z]+/].map(
    (start) => `get${name.replace(start, (run) => run.toUpperCase())}`,
  );
  return /^is[A-Z]/.test(name) ? [name, ...capitalized] : capitalized;
}
