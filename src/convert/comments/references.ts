// Brings KDoc in line with the finished Kotlin: `[getName]` becomes `[name]`, `{@value}` the value.
import type * as K from '../../kotlin/ast.js';
import { printNode } from '../../kotlin/printer/print.js';
import { cloneTree, walk } from '../../kotlin/walk.js';
import { codeSpan } from './inline-tags.js';

const ACCESSOR_LINK = /(?<=\[|@see )((?:\w+\.)*)([gs]et|is)([A-Z]\w*)(?=\](?![[(])|\s|$)/g;

/** The members of each class, by its simple name; those of a companion count as its owner's. */
type Members = Map<string, Map<string, 'function' | 'property'>>;

function collectMembers(files: readonly K.File[]): Members {
  const members: Members = new Map();
  const add = (owner: string, declaration: K.Class): void => {
    const own = members.get(owner) ?? new Map<string, 'function' | 'property'>();
    members.set(owner, own);
    for (const each of [
      ...(declaration.primaryConstructor?.parameters ?? []),
      ...declaration.members,
    ]) {
      if (each.kind === 'Class')
        add(each.modifiers.includes('companion') ? owner : each.name, each);
      else if (each.kind === 'Function') own.set(each.name, 'function');
      else if ('binding' in each && each.binding && !own.has(each.name))
        own.set(each.name, 'property');
    }
  };
  for (const statement of files.flatMap((file) => file.statements)) {
    if (statement.kind === 'Class') add(statement.name, statement);
  }
  return members;
}

/** The property that took the place of an accessor in the first of the classes that has either. */
function propertyFor(
  prefix: string,
  stem: string,
  owners: readonly string[],
  members: Members,
): string | undefined {
  const lowered = stem.replace(/^[A-Z](?![A-Z])|^[A-Z]+(?![a-z])/, (start) => start.toLowerCase());
  for (const owner of owners) {
    const own = members.get(owner);
    if (own?.has(prefix + stem)) return undefined;
    const property = [lowered, `is${stem}`].find((name) => own?.get(name) === 'property');
    if (property) return property;
  }
  return undefined;
}

function valueOf(node: K.Node): string | undefined {
  const value = node.kind === 'Property' ? node.initializer : undefined;
  const text = value && printNode(cloneTree(value));
  return text === undefined || /\/\*|\*\/|\n/.test(text) ? undefined : codeSpan(text);
}

/** Call it once the rules have run. */
export function updateDocReferences(files: readonly K.File[]): void {
  const members = collectMembers(files);
  const visit = (root: K.Node, scope: readonly string[]): void =>
    walk(root, (node) => {
      if (node !== root && node.kind === 'Class') {
        const supertypes = node.supertypes.flatMap(({ typeRef }) =>
          'name' in typeRef ? typeRef.name : [],
        );
        visit(node, [node.name, ...supertypes, ...scope]);
        return false;
      }
      for (const comment of node.leading ?? []) {
        if (comment.style !== 'doc') continue;
        comment.text = comment.text
          .replaceAll('{@value}', (tag) => valueOf(node) ?? tag)
          .replace(ACCESSOR_LINK, (link, qualifier: string, prefix: string, stem: string) => {
            const owners = qualifier === '' ? scope : qualifier.split('.').slice(-2, -1);
            const property = propertyFor(prefix, stem, owners, members);
            return property ? qualifier + property : link;
          });
      }
      // No documentation stands inside a body.
      return node.kind !== 'Block';
    });
  for (const file of files) visit(file, []);
}
