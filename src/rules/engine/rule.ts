import type * as K from '../../kotlin/ast.js';
import type { Assumption, Risk } from './assumptions.js';
import type { Edit } from './edits.js';
import type { Facts } from './facts.js';

/** The member of the node union that can have this `kind`. */
export type NodeOf<Kind extends K.Node['kind'], N = K.Node> = N extends { kind: infer Own }
  ? Kind extends Own
    ? N
    : never
  : never;

/**
 * The converter runs a phase only when all earlier ones have nothing left to do, and returns to
 * the earlier ones for whatever a later one changed.
 */
export const PHASES = [
  'classes',
  'declarations',
  'flow',
  'statements',
  'expressions',
  'cleanup',
] as const;
export type Phase = (typeof PHASES)[number];

export interface Example {
  /** A whole file that compiles against the standard library alone. */
  readonly before: string;
  /** What this rule alone makes of it. Absent when the rule only reports. */
  readonly after?: string;
  /** The fix needs `--unsafe`. */
  readonly unsafe?: boolean;
  /** The fix needs this assumption. */
  readonly assumes?: Assumption;
}

export interface Rule {
  readonly id: string;
  /** One sentence, for the list of rules. */
  readonly summary: string;
  /** One sentence that completes "Not safe when…". */
  readonly unsafeWhen?: string;
  readonly examples: readonly Example[];
  readonly phase: Phase;
  /** When `lint --fix` applies it, if not in `phase`. */
  readonly lintPhase?: Phase;
  /** It runs only when enabled by name. */
  readonly isOffByDefault?: boolean;
  /** It finds a likely bug, not an accent, and runs only in the linter. */
  readonly isPitfall?: boolean;
  /** No fix of it changes what any smart cast proves, so the flow need not be computed again. */
  readonly preservesFlow?: boolean;
  readonly visitors: Visitors;
}

/**
 * Parents are visited before their children. A visitor never changes the tree. The converter
 * applies the first fix that a visitor reports and then calls it again, so in long lists visit
 * the statement or member, and look at its neighbours, in preference to the block or class.
 */
export type Visitors = {
  readonly [Kind in K.Node['kind']]?: (node: NodeOf<Kind>, context: RuleContext) => void;
};

export interface RuleContext {
  readonly facts: Facts;
  /** The file of the visited node. */
  readonly file: K.File;
  /** For taste only: the linter keeps quiet about what an author may well have meant. */
  readonly mode: 'convert' | 'lint';
  /** To choose between a safe form and a better one. A fix still has to name what it assumes. */
  isAssumed(assumption: Assumption): boolean;
  report(finding: Finding): void;
}

export interface Finding extends Risk {
  /** Where to point; a node of the tree. */
  readonly node: K.Node;
  readonly message: string;
  /** The edits, applied all or none. Absent when there is nothing to offer. */
  readonly fix?: readonly Edit[];
}
