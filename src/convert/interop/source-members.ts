// The JVM fields and methods that kotlinc makes of Kotlin's functions, properties and constructors.
import type { FieldInfo, MethodInfo } from '../../java/classfile/class-info.js';
import { Access } from '../../java/classfile/flags.js';
import type { MemberForm } from '../../java/model/foreign.js';
import type { Constant } from '../../java/model/types.js';
import type * as K from '../../kotlin/ast.js';
import { namedType } from '../../kotlin/build.js';
import { jvmGetterName, jvmSetterName } from '../../rules/classes/accessor-names.js';
import { simpleName } from '../program/java-types.js';
import type { Place, SourceNames } from './source-names.js';
import { SignatureWriter } from './source-types.js';
import { isAnnotated } from '../../kotlin/annotations.js';

type Variable = K.Property | K.Parameter;
export type Callable = K.Function | Variable;
type Input = Pick<K.Parameter, 'typeRef' | 'modifiers' | 'defaultValue'>;

/** The type that a declaration leaves to inference. */
export type InferType = (node: Callable, place: Place) => K.Type | undefined;

interface Shape {
  readonly name: string;
  readonly flags: number;
  readonly typeParameters?: readonly K.TypeParameter[];
  readonly inputs: readonly Input[];
  readonly result: K.Type | undefined;
  readonly form: MemberForm;
  readonly hasWildcards?: boolean;
}

const UNIT = namedType('Unit');

export function jvmNameIn(
  annotations: readonly K.Annotation[],
  target?: string,
): string | undefined {
  const value = annotations.find(
    (each) => simpleName(each.typeRef.name) === 'JvmName' && each.target === target,
  )?.args[0]?.value;
  const [text] = value?.kind === 'StringTemplate' ? value.parts : [];
  return text?.kind === 'StringText' ? text.value : undefined;
}

export class MemberWriter {
  constructor(
    private readonly names: SourceNames,
    private readonly place: Place,
    private readonly inferType: InferType,
    private readonly container: string | undefined,
  ) {}

  methodsOf(node: Callable, extraFlags = 0): MethodInfo[] {
    if (node.modifiers.includes('private')) return [];
    return node.kind === 'Function'
      ? this.functions(node, extraFlags)
      : this.accessors(node, extraFlags);
  }

  constructorsOf(node: K.Constructor | K.PrimaryConstructor): MethodInfo[] {
    if (node.modifiers.includes('private')) return [];
    const form = { role: 'function', name: '<init>' } as const;
    const shape = {
      name: '<init>',
      flags: accessOf(node),
      inputs: node.parameters,
      result: UNIT,
      form,
    };
    const hasAllDefaults =
      node.kind === 'PrimaryConstructor' &&
      node.parameters.length > 0 &&
      node.parameters.every((each) => each.defaultValue);
    const overloads = this.overloads(shape, node);
    return hasAllDefaults && overloads.length === 1
      ? [...overloads, this.method({ ...shape, inputs: [] })]
      : overloads;
  }

  fieldsOf(node: Callable, extraFlags = 0): FieldInfo[] {
    if (node.kind === 'Function' || node.modifiers.includes('private')) return [];
    if (!isField(node) && !node.modifiers.includes('lateinit')) return [];
    const writer = new SignatureWriter(this.names, this.place);
    const descriptor = writer.result(this.typeOf(node));
    const flags = accessOf(node) | extraFlags | (node.binding === 'val' ? Access.final : 0);
    const form = this.formOf(node, 'field');
    return [
      {
        name: node.name,
        flags,
        descriptor,
        annotations: [],
        constant: constantOf(node),
        form,
        marks: writer.marks,
      },
    ];
  }

  /** A method that kotlinc generates, such as `copy`. */
  generated(name: string, inputs: readonly Input[], result: K.Type, flags = 0): MethodInfo {
    return this.method({
      name,
      flags: Access.public | flags,
      inputs,
      result,
      form: { role: 'function', name },
    });
  }

  private functions(node: K.Function, extraFlags: number): MethodInfo[] {
    const isSuspend = node.modifiers.includes('suspend');
    const hidden: Input[] = isSuspend ? [{ modifiers: [] }] : [];
    const isInferred = !node.returnType && node.body !== undefined && node.body.kind !== 'Block';
    return this.overloads(
      {
        name: jvmNameIn(node.annotations) ?? node.name,
        flags: accessOf(node) | this.modalityOf(node, node.body) | extraFlags,
        typeParameters: node.typeParameters,
        inputs: [...receiverOf(node), ...node.parameters, ...hidden],
        result: isInferred ? this.inferType(node, this.place) : (node.returnType ?? UNIT),
        form: { ...this.formOf(node, 'function'), obstacle: isSuspend ? 'suspend' : undefined },
        hasWildcards: !isAnnotated(node, 'JvmSuppressWildcards'),
      },
      node,
    );
  }

  private accessors(node: Variable, extraFlags: number): MethodInfo[] {
    if (isField(node)) return [];
    const { getter, setter, typeParameters } =
      node.kind === 'Property' ? node : ({} as Partial<K.Property>);
    const type = this.typeOf(node);
    const common = { typeParameters, flags: this.modalityOf(node, getter?.body) | extraFlags };
    const isComponent =
      node.kind === 'Parameter' && isAnnotated(this.place.node ?? {}, 'JvmRecord');
    const getterName = isComponent ? node.name : jvmGetterName(node.name);
    const methods = [
      this.method({
        ...common,
        name:
          jvmNameIn(node.annotations, 'get') ?? jvmNameIn(getter?.annotations ?? []) ?? getterName,
        flags: common.flags | accessOf(node),
        inputs: receiverOf(node),
        result: type,
        form: this.formOf(node, 'getter'),
      }),
    ];
    if (node.binding === 'val' || setter?.modifiers.includes('private')) return methods;
    return methods.concat(
      this.method({
        ...common,
        name:
          jvmNameIn(node.annotations, 'set') ??
          jvmNameIn(setter?.annotations ?? []) ??
          jvmSetterName(node.name),
        flags: common.flags | accessOf(setter?.modifiers.length ? setter : node),
        inputs: [...receiverOf(node), { typeRef: type, modifiers: [] }],
        result: UNIT,
        form: this.formOf(node, 'setter'),
      }),
    );
  }

  private typeOf(node: Variable): K.Type | undefined {
    const type = node.typeRef ?? this.inferType(node, this.place);
    return type && node.modifiers.includes('vararg') ? arrayOf(type) : type;
  }

  private formOf(node: Callable, role: MemberForm['role']): MemberForm {
    return {
      role,
      name: node.name,
      container: this.container,
      isExtension: receiverOf(node).length > 0,
      isVariable: node.kind !== 'Function' && node.binding === 'var',
    };
  }

  private modalityOf({ modifiers }: Callable, body: K.Node | undefined): number {
    if (this.place.node?.keyword === 'interface') return body ? 0 : Access.abstract;
    if (modifiers.includes('abstract')) return Access.abstract;
    return modifiers.includes('open') || modifiers.includes('override') ? 0 : Access.final;
  }

  /** `@JvmOverloads` drops the parameters that have defaults, from the last. */
  private overloads(shape: Shape, node: { annotations: K.Annotation[] }): MethodInfo[] {
    const methods = [this.method(shape)];
    let { inputs } = shape;
    while (isAnnotated(node, 'JvmOverloads') && inputs.some((each) => each.defaultValue)) {
      inputs = inputs.toSpliced(
        inputs.findLastIndex((each) => each.defaultValue),
        1,
      );
      methods.push(this.method({ ...shape, inputs }));
    }
    return methods;
  }

  private method({
    name,
    flags,
    typeParameters,
    inputs,
    result,
    form,
    hasWildcards,
  }: Shape): MethodInfo {
    const writer = new SignatureWriter(this.names, this.place, typeParameters, hasWildcards);
    const parameters = inputs.map((input, index) => writer.parameter(input, index)).join('');
    const signature = `${writer.typeParameters()}(${parameters})${writer.result(result)}`;
    const isVarargs = inputs.at(-1)?.modifiers.includes('vararg');
    return {
      name,
      flags: flags | (isVarargs ? Access.varargs : 0),
      descriptor: signature,
      signature,
      annotations: [],
      exceptions: [],
      mayReturnNull: false,
      form,
      marks: writer.marks,
    };
  }
}

function accessOf({ modifiers }: { modifiers: readonly K.Modifier[] }): number {
  return modifiers.includes('protected') ? Access.protected : Access.public;
}

function isField(node: Variable): boolean {
  return node.modifiers.includes('const') || isAnnotated(node, 'JvmField');
}

function receiverOf(node: Callable): Input[] {
  return node.kind !== 'Parameter' && node.receiver
    ? [{ typeRef: node.receiver, modifiers: [] }]
    : [];
}

function arrayOf(element: K.Type): K.Type {
  const isPrimitive =
    element.kind === 'NamedType' &&
    !element.nullable &&
    /^(Boolean|Byte|Short|Char|Int|Long|Float|Double)$/.test(element.name);
  if (isPrimitive) return namedType(`${element.name}Array`);
  return namedType('Array', [{ kind: 'TypeArgument', variance: 'out', typeRef: element }]);
}

/** Java narrows an `int` constant where it is assigned, so its value matters. */
function constantOf(node: Variable): Constant | undefined {
  const value =
    node.kind === 'Property' && node.modifiers.includes('const') ? node.initializer : undefined;
  const isInt = value?.kind === 'Literal' && value.literalKind === 'int' && !node.typeRef;
  return isInt ? Number(value.text.replaceAll('_', '')) : undefined;
}
