// What a fix is made of. New nodes may hold nodes of the tree, which then move there with their
// comments; a node that would stand in two places is copied. The engine carries the comments,
// blank line and position of whatever disappears. The edits of one fix may nest, in any order.
import type * as K from '../../kotlin/ast.js';

export type Edit = Replace | Update | Splice | Insert;

/** Also applies where another edit of the same fix reuses `target` inside its new nodes. */
export interface Replace {
  readonly kind: 'replace';
  readonly target: K.Node;
  readonly replacement: K.Node;
}

/** Sets fields of a node that keeps its identity; `undefined` clears one. */
export interface Update {
  readonly kind: 'update';
  readonly target: K.Node;
  readonly changes: Readonly<Record<string, unknown>>;
}

/** Replaces adjacent members of one list by any number of nodes, or takes out a single child. */
export interface Splice {
  readonly kind: 'splice';
  readonly targets: readonly K.Node[];
  readonly replacements: readonly K.Node[];
}

/** Adds nodes beside a member of a list. To fill an empty list, use `update`. */
export interface Insert {
  readonly kind: 'insert';
  readonly target: K.Node;
  readonly side: 'before' | 'after';
  readonly nodes: readonly K.Node[];
}

export function replace(target: K.Node, replacement: K.Node): Edit {
  return { kind: 'replace', target, replacement };
}

type Changes<N> = N extends K.Node ? Partial<Omit<N, 'kind'>> : never;

/** The cheapest edit, and the one to use on a declaration or any other large node. */
export function update<N extends K.Node>(target: N, changes: Changes<N>): Edit {
  return { kind: 'update', target, changes };
}

/** To move a node, remove it and insert it in the same fix. */
export function remove(target: K.Node): Edit {
  return { kind: 'splice', targets: [target], replacements: [] };
}

export function replaceRun(targets: readonly K.Node[], replacements: readonly K.Node[]): Edit {
  return { kind: 'splice', targets, replacements };
}

export function insertBefore(target: K.Node, ...nodes: K.Node[]): Edit {
  return { kind: 'insert', target, side: 'before', nodes };
}

export function insertAfter(target: K.Node, ...nodes: K.Node[]): Edit {
  return { kind: 'insert', target, side: 'after', nodes };
}

/** The nodes of the tree that an edit names. */
export function targetsOf(edit: Edit): readonly K.Node[] {
  return edit.kind === 'splice' ? edit.targets : [edit.target];
}
