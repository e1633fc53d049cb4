// Writes the Kotlin types of one declaration as a JVM signature, and marks what that cannot say.
import { Access } from '../../java/classfile/flags.js';
import type { TypeMarks } from '../../java/model/foreign.js';
import type * as K from '../../kotlin/ast.js';
import { namedType } from '../../kotlin/build.js';
import { mappedTypeNamed } from '../jdk/mapped-types.js';
import type { FoundClass, Place, SourceNames } from './source-names.js';
import { PRIMITIVE_DESCRIPTORS } from '../../kotlin/jvm-names.js';
import { isAnnotated } from '../../kotlin/annotations.js';

/** A type variable that nothing declares, which reads as an unknown type. */
const UNKNOWN = 'T?;';
const MAX_ALIASES = 20;

type Variance = 'in' | 'out' | undefined;

/** `parameter`: declared variance shows as wildcards. `boxed`: no primitive can stand here. */
interface Use {
  readonly place: Place;
  readonly isParameter?: boolean;
  readonly isBoxed?: boolean;
  readonly aliases?: number;
}

export class SignatureWriter {
  readonly marks = { nullable: new Set<string>(), mutable: new Set<string>() } satisfies TypeMarks;
  private readonly variables = new Set<string>();

  constructor(
    private readonly names: SourceNames,
    private readonly place: Place,
    private readonly own: readonly K.TypeParameter[] = [],
    private readonly hasWildcards = true,
  ) {
    for (const { name } of own) this.variables.add(name);
    for (let at: Place | undefined = place; at?.node; at = at.outer)
      for (const { name } of at.node.typeParameters) this.variables.add(name);
  }

  typeParameters(): string {
    const written = this.own.map(({ name, bounds }, index) => {
      const isOpen = (bound: K.Type): boolean => bound.nullable || this.isVariable(bound);
      const signatures = bounds.map((bound) => this.boxed(bound, `b${index}`));
      this.marks.nullable.delete(`b${index}`);
      if (bounds.every(isOpen)) this.marks.nullable.add(`b${index}`);
      return `${name}:${signatures.join(':') || 'Ljava/lang/Object;'}`;
    });
    return written.length > 0 ? `<${written.join('')}>` : '';
  }

  parameter(
    { typeRef, modifiers }: Pick<K.Parameter, 'typeRef' | 'modifiers'>,
    index: number,
  ): string {
    const use = { place: this.place, isParameter: this.hasWildcards };
    if (!modifiers.includes('vararg')) return this.write(typeRef, `p${index}`, use);
    return `[${this.write(typeRef, `p${index}.0`, use)}`;
  }

  result(type: K.Type | undefined): string {
    const isVoid =
      type?.kind === 'NamedType' && /^(kotlin\.)?Unit$/.test(type.name) && !type.nullable;
    return isVoid ? 'V' : this.write(type, 'r', { place: this.place });
  }

  boxed(type: K.Type, position: string): string {
    return this.write(type, position, { place: this.place, isBoxed: true });
  }

  classOf(type: K.Type, place = this.place): FoundClass | undefined {
    if (type.kind !== 'NamedType') return undefined;
    const qualified = type.symbol?.kind === 'class' ? type.symbol.qualifiedName : undefined;
    const name = type.outer ? `${type.outer.name}.${type.name}` : type.name;
    return (
      (qualified ? this.names.qualified(qualified) : undefined) ?? this.names.resolve(name, place)
    );
  }

  private isVariable(type: K.Type): boolean {
    return type.kind === 'NamedType' && this.variables.has(type.name);
  }

  private write(type: K.Type | undefined, position: string, use: Use): string {
    if (!type) return UNKNOWN;
    if (type.nullable) this.marks.nullable.add(position);
    switch (type.kind) {
      case 'IntersectionType':
        return this.write(type.left, position, use);
      case 'FunctionType':
        return this.functionType(type, position, use);
      case 'NamedType':
        return this.isVariable(type) ? `T${type.name};` : this.named(type, position, use);
    }
  }

  private functionType(type: K.FunctionType, position: string, use: Use): string {
    if (type.isSuspend) return UNKNOWN;
    const inputs = [
      ...(type.receiver ? [type.receiver] : []),
      ...type.parameters.map(({ typeRef }) => typeRef),
    ];
    const args = [...inputs, type.returnType].map((typeRef, index) =>
      this.argument(
        { kind: 'TypeArgument', typeRef },
        index < inputs.length ? 'in' : 'out',
        `${position}.${index}`,
        use,
      ),
    );
    return `Lkotlin/jvm/functions/Function${inputs.length}<${args.join('')}>;`;
  }

  private named(type: K.NamedType, position: string, use: Use): string {
    const isAlias =
      this.names.aliasNamed(type.name, use.place) && !this.names.resolve(type.name, use.place);
    if (isAlias) return this.aliased(type, position, use);
    const found = this.classOf(type, use.place);
    const isOwn = found !== undefined && !found.name.startsWith('java/');
    const name = isOwn ? '' : type.name.replace(/^kotlin\./, '');
    const primitive = PRIMITIVE_DESCRIPTORS[name.replace(/Array$/, '')];
    if (primitive && name.endsWith('Array')) return `[${primitive}`;
    if (primitive && !type.nullable && !use.isBoxed) return primitive;
    if (name === 'Array') return this.array(type, position, use);
    if (name === 'Nothing') return 'Ljava/lang/Void;';
    if (!found) return UNKNOWN;

    const isMutable = !isOwn && type.name.includes('Mutable');
    // Java's own name for a collection, and a type inferred from Java, allow changes too.
    if (isMutable || type.platform || type.name.startsWith('java.'))
      this.marks.mutable.add(position);
    const mapped = mappedTypeNamed(found.name.replace(/[/$]/g, '.'));
    const variances =
      found.declared?.node?.typeParameters.map(({ variance }) => variance) ??
      (isMutable ? mapped?.mutableVariance : mapped?.variance);
    const isRaw = type.args.some(
      ({ typeRef }) => typeRef?.kind === 'NamedType' && typeRef.name === 'Nothing',
    );
    const args = isRaw
      ? []
      : type.args.map((arg, index) =>
          this.argument(arg, variances?.[index], `${position}.${index}`, use),
        );
    return `L${found.name}${args.length > 0 ? `<${args.join('')}>` : ''};`;
  }

  private array({ args: [element] }: K.NamedType, position: string, use: Use): string {
    if (element?.typeRef && !element.variance) this.marks.mutable.add(position);
    const type = element?.typeRef ?? namedType('Any', [], true);
    return `[${this.write(type, `${position}.0`, { ...use, isBoxed: true })}`;
  }

  private aliased(type: K.NamedType, position: string, use: Use): string {
    const { alias, place } = this.names.aliasNamed(type.name, use.place) ?? {};
    const aliases = (use.aliases ?? 0) + 1;
    if (!alias || !place || alias.typeParameters.length > 0 || aliases > MAX_ALIASES)
      return UNKNOWN;
    const typeRef = { ...alias.typeRef, nullable: alias.typeRef.nullable || type.nullable };
    return this.write(typeRef, position, { ...use, place, aliases });
  }

  private argument(
    { typeRef, variance }: K.TypeArgument,
    declared: Variance,
    position: string,
    use: Use,
  ): string {
    if (!typeRef) return '*';
    const inner = this.write(typeRef, position, { ...use, isBoxed: true });
    const shown = variance ?? (this.showsVariance(typeRef, declared, use) ? declared : undefined);
    return shown ? `${shown === 'out' ? '+' : '-'}${inner}` : inner;
  }

  /** kotlinc writes a wildcard where a subtype or a supertype could be given. */
  private showsVariance(type: K.Type, declared: Variance, use: Use): boolean {
    if (isAnnotated(type, 'JvmWildcard')) return true;
    if (!use.isParameter || isAnnotated(type, 'JvmSuppressWildcards')) return false;
    const found = this.isVariable(type) ? undefined : this.classOf(type, use.place);
    if (declared === 'in') return found?.name !== 'java/lang/Object';
    const isArray = type.kind === 'NamedType' && !found && type.name.endsWith('Array');
    const isFinal =
      found !== undefined && (found.flags & (Access.final | Access.enum)) === Access.final;
    return !isArray && !isFinal;
  }
}
