/** The descriptors of a method's parameters: `(I[Ljava/lang/String;)V` has two. */
export function parameterDescriptors(methodDescriptor: string): string[] {
  const parameters = methodDescriptor.slice(1, methodDescriptor.indexOf(')'));
  return parameters.match(/\[*(?:L[^;]*;?|.)/g) ?? [];
}

export function resultDescriptor(methodDescriptor: string): string {
  return methodDescriptor.slice(methodDescriptor.indexOf(')') + 1);
}

export function returnsReference(methodDescriptor: string): boolean {
  return /^[L[]/.test(resultDescriptor(methodDescriptor));
}

/** `java/util` for `java/util/Map`; empty for the unnamed package. */
export function packageOf(internalName: string): string {
  return internalName.slice(0, Math.max(0, internalName.lastIndexOf('/')));
}
