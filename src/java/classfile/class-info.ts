// What a class file says about its API. Names are internal names, such as `java/util/Map$Entry`.
import type { ClassForm, Foreign, MemberForm } from '../model/foreign.js';
import type { AnnotationUse } from '../model/symbols.js';
import type { Constant } from '../model/types.js';

interface MemberInfo extends Foreign<MemberForm> {
  readonly name: string;
  /** JVM access flags. */
  readonly flags: number;
  readonly descriptor: string;
  readonly signature?: string;
  /** Visible and invisible, with the type annotations on the outermost type. */
  readonly annotations: readonly AnnotationUse[];
}

export interface FieldInfo extends MemberInfo {
  readonly constant?: Constant;
}

export interface MethodInfo extends MemberInfo {
  readonly exceptions: readonly string[];
  /** By position in the source, so without a constructor's implicit parameters; may be short. */
  readonly parameterAnnotations?: readonly (readonly AnnotationUse[])[];
  readonly mayReturnNull: boolean;
}

/** The values of a `kotlin.Metadata` annotation. */
export interface Metadata {
  readonly kind: number;
  readonly data: readonly string[];
  readonly strings: readonly string[];
}

export interface ClassInfo extends Foreign<ClassForm> {
  readonly metadata?: Metadata;
  readonly name: string;
  /** For a member class, the flags of its `InnerClasses` entry. */
  readonly flags: number;
  readonly superName?: string;
  readonly interfaceNames: readonly string[];
  readonly signature?: string;
  readonly annotations: readonly AnnotationUse[];
  /** Both are set for a member class. */
  readonly outerName?: string;
  readonly simpleName?: string;
  readonly memberClassNames: readonly string[];
  readonly permittedNames: readonly string[];
  /** Set for a record. */
  readonly recordComponentNames?: readonly string[];
  /** Without private, synthetic and bridge members, but with the fields of a record. */
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
}

/** Somewhere classes come from: the JDK index, a jar, a folder, or several in order. */
export interface ClassSource {
  find(internalName: string): ClassInfo | undefined;
  /** Whether it has a class directly in this package, given as `java/util`. */
  hasPackage(packageName: string): boolean;
}
