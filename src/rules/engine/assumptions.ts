// What a team may accept about its code, beyond what ktify can prove. docs/assumptions.md explains each.

export const ASSUMPTIONS = [
  'fail-fast',
  'stable-reads',
  'kotlin-text',
  'kotlin-collections',
  'printed-form',
] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

export interface Tolerance {
  readonly assume?: readonly Assumption[];
  /** Accepts every assumption, and the unsafe fixes that name none. */
  readonly unsafe?: boolean;
}

/** What stands between a fix and its being safe. */
export interface Risk {
  /** Why the fix may change behaviour or break a caller. Absent when the facts prove it safe. */
  readonly unsafe?: string;
  /** With `unsafe`: the assumptions that together answer it. Without any, only `--unsafe` does. */
  readonly assumes?: readonly Assumption[];
}

/** To spread into a finding. With no reason, the fix is safe. */
export function assuming(assumption: Assumption, reason: string | undefined | false): Risk {
  return reason ? { unsafe: reason, assumes: [assumption] } : {};
}

/** The risk of one fix that takes all these. */
export function allRisks(risks: readonly Risk[]): Risk {
  const real = risks.filter(({ unsafe }) => unsafe !== undefined);
  if (real.length === 0) return {};
  const unsafe = [...new Set(real.map((risk) => risk.unsafe))].join('; ');
  const isNamed = real.every(({ assumes }) => assumes?.length);
  const assumes = [...new Set(real.flatMap((risk) => risk.assumes ?? []))];
  return { unsafe, assumes: isNamed ? assumes : undefined };
}

export function isAssumed(assumption: Assumption, { assume, unsafe }: Tolerance): boolean {
  return unsafe === true || assume?.includes(assumption) === true;
}

export function isTolerated({ unsafe, assumes = [] }: Risk, tolerance: Tolerance): boolean {
  if (unsafe === undefined || tolerance.unsafe) return true;
  return assumes.length > 0 && assumes.every((each) => isAssumed(each, tolerance));
}
