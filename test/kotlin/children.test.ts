import { expect, it } from 'vitest';
import { CHILD_FIELDS, fieldsOf } from '../../src/kotlin/children.js';
import { childrenOf } from '../../src/kotlin/walk.js';
import type { Node } from '../../src/kotlin/ast.js';

const LISTS = /s$|^args$/;

it.each(Object.entries(CHILD_FIELDS))(
  'gives the children of %s as its table does',
  (kind, names) => {
    const node = { kind } as Node;
    const expected = names.flatMap((name) => {
      const child = (index: number) => ({ kind: 'Name', name: `${name}${index}` }) as Node;
      return (fieldsOf(node)[name] = LISTS.test(name) ? [child(0), child(1)] : child(0));
    });
    expect(childrenOf(node)).toEqual(expected);
  },
);
