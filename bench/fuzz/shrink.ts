// Makes a failing method smaller. A compiler run costs seconds, so each round judges many
// candidates at once. A candidate need not be valid Java: javac rejects it then.
import { type Code, render } from './code.js';
import { constant } from './expressions.js';
import type { Fault } from './judge.js';
import { CONSTANTS } from './types.js';

const MAX_ROUNDS = 12;
const EDITS_A_ROUND = 40;
const NOTHING: Code = { parts: [] };

export interface Failure {
  readonly method: Code;
  readonly fault: Fault;
}

interface Edit {
  readonly target: Code;
  readonly replacement: Code;
}

type Judge = (methods: readonly Code[]) => Promise<(Fault | undefined)[]>;

export async function shrink(start: Failure, judge: Judge): Promise<Failure> {
  let best = start;
  const tried = new Set<string>();
  /** Keeps the smallest candidate that has the fault, and tells which ones have it. */
  const attempt = async (methods: Code[]): Promise<boolean[]> => {
    const faults = await judge(methods);
    return methods.map((method, index) => {
      const fault = faults[index];
      if (fault?.kind !== start.fault.kind) return false;
      if (sizeOf(method) < sizeOf(best.method)) best = { method, fault };
      return true;
    });
  };

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { method } = best;
    const edits = editsOf(method)
      .filter((edit) => !tried.has(keyOf(edit)))
      .slice(0, EDITS_A_ROUND);
    if (edits.length === 0) break;
    const keepsFault = await attempt(edits.map((edit) => apply(method, [edit])));
    const harmless = edits.filter((_, index) => keepsFault[index]);
    // An edit that was invalid, such as removing a variable in use, gets another chance later.
    if (harmless.length > 0 && round % 3 === 2) tried.clear();
    for (const edit of edits) if (!harmless.includes(edit)) tried.add(keyOf(edit));
    // Edits that are harmless one by one are mostly harmless together.
    const combined = harmless.map((_, index) => apply(method, harmless.slice(0, index + 1)));
    if (combined.length > 1) await attempt(combined.slice(1));
  }
  return best;
}

function sizeOf(code: Code): number {
  return render(code).length;
}

function keyOf({ target, replacement }: Edit): string {
  return `${render(target)}\0${render(replacement)}`;
}

function descendantsOf({ parts }: Code): Code[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [part.code, ...descendantsOf(part.code)],
  );
}

/** The edits that save the most come first. */
function editsOf(method: Code): Edit[] {
  return descendantsOf(method)
    .flatMap((target) =>
      replacementsFor(target).map((replacement) => {
        return { target, replacement, saving: sizeOf(target) - sizeOf(replacement) };
      }),
    )
    .filter(({ saving }) => saving > 0)
    .sort((a, b) => b.saving - a.saving);
}

function replacementsFor(target: Code): Code[] {
  const { type, isOptional } = target;
  const largest = (accepts: (code: Code) => boolean): Code[] =>
    descendantsOf(target)
      .filter(accepts)
      .sort((a, b) => sizeOf(b) - sizeOf(a))
      .slice(0, 2);
  if (isOptional) return [NOTHING, ...largest((code) => code.isOptional === true)];
  if (!type) return [];
  return [constant(type, CONSTANTS[type][0] ?? ''), ...largest((code) => code.type === type)];
}

function apply(code: Code, edits: readonly Edit[]): Code {
  const edit = edits.find(({ target }) => target === code);
  if (edit) return apply(edit.replacement, edits);
  const parts = code.parts.map((part) =>
    typeof part === 'string' ? part : { ...part, code: apply(part.code, edits) },
  );
  return { ...code, parts };
}
