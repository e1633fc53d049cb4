import type * as K from '../ast.js';
import type { Printer } from './context.js';
import { join, type Doc } from './doc.js';
import { printInlineList } from './lists.js';
import { printDottedName, printName } from './names.js';

export function printInlineAnnotations(
  p: Printer,
  annotations: readonly K.Annotation[] | undefined,
  parent: K.Node,
): Doc {
  return annotations?.map((annotation) => [p.print(annotation, parent), ' ']) ?? '';
}

export function printType(p: Printer, type: K.Type): Doc {
  const annotations = printInlineAnnotations(p, type.annotations, type);
  if (type.kind === 'NamedType') {
    const outer = type.outer ? [p.print(type.outer, type), '.'] : '';
    const args = printAngled(p, type.args, type);
    // `_` is the type argument that is left to inference.
    const name = type.name === '_' && !type.symbol ? '_' : printDottedName(type.name);
    return [annotations, outer, name, args, type.nullable ? '?' : ''];
  }
  const doc =
    type.kind === 'FunctionType'
      ? printFunctionType(p, type)
      : [p.print(type.left, type), ' & ', p.print(type.right, type)];
  return type.nullable ? ['(', annotations, doc, ')?'] : [annotations, doc];
}

function printFunctionType(p: Printer, type: K.FunctionType): Doc {
  return [
    type.isSuspend ? 'suspend ' : '',
    type.contextTypes?.length
      ? ['context(', printInlineList(p, type.contextTypes, type), ') ']
      : '',
    type.receiver ? [p.print(type.receiver, type), '.'] : '',
    ['(', printInlineList(p, type.parameters, type), ') -> '],
    p.print(type.returnType, type),
  ];
}

/** `<A, B>`, or nothing. */
export function printAngled(p: Printer, items: readonly K.Node[] | undefined, parent: K.Node): Doc {
  return items?.length ? ['<', printInlineList(p, items, parent), '>'] : '';
}

/** `: T`, or nothing. */
export function printTypeSuffix(p: Printer, type: K.Type | undefined, parent: K.Node): Doc {
  return type ? [': ', p.print(type, parent)] : '';
}

export function printTypeArgument(p: Printer, node: K.TypeArgument): Doc {
  if (!node.typeRef) return '*';
  return [node.variance ? `${node.variance} ` : '', p.print(node.typeRef, node)];
}

export function printTypeParameter(p: Printer, node: K.TypeParameter): Doc {
  const [bound] = node.bounds;
  return [
    printInlineAnnotations(p, node.annotations, node),
    node.isReified ? 'reified ' : '',
    node.variance ? `${node.variance} ` : '',
    printName(node.name),
    bound && node.bounds.length === 1 ? [' : ', p.print(bound, node)] : '',
  ];
}

/** The constraints of the type parameters that have several bounds. */
export function printWhereClause(p: Printer, parameters: readonly K.TypeParameter[] = []): Doc {
  const constraints = parameters
    .filter((parameter) => parameter.bounds.length > 1)
    .flatMap((parameter) =>
      parameter.bounds.map((bound) => [
        printName(parameter.name),
        ' : ',
        p.print(bound, parameter),
      ]),
    );
  return constraints.length > 0 ? [' where ', join(', ', constraints)] : '';
}
