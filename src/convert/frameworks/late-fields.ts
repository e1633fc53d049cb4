// The fields that a framework sets, or has set, before any code reads them.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { Project } from '../program/project.js';
import { assignedness } from '../program/definite-assignment.js';
import { cached, hasAnnotation } from '../program/java-types.js';
import { has, mayBeOmitted } from './lookup.js';
import { FRAMEWORKS } from './registry.js';

const MAX_CALL_DEPTH = 3;
const SET_UP_METHODS = new Set(FRAMEWORKS.flatMap(({ setUpMethods = [] }) => setUpMethods));

const setUpMethods = new WeakMap<ClassSymbol, MethodSymbol[]>();

function runsFirst(method: MethodSymbol): boolean {
  if (has(method, 'injects')) return !mayBeOmitted(method);
  const isLifecycle = SET_UP_METHODS.has(method.name) && hasAnnotation(method, 'Override');
  return isLifecycle || has(method, 'setsUp');
}

export function isInjected({ usage }: Project, field: VariableSymbol): boolean {
  if (has(field, 'injects')) return !mayBeOmitted(field);
  if (usage.writesOf(field).length === 0) return false;
  return [field.owner, ...(field.modifiers.has('private') ? [] : usage.subclassesOf(field.owner))]
    .flatMap((owner) => cached(setUpMethods, owner, () => owner.methods.filter(runsFirst)))
    .some((method) => alwaysSets(method, field, 0));
}

function alwaysSets(method: MethodSymbol, field: VariableSymbol, depth: number): boolean {
  const body = method.declaration?.body;
  if (!body || depth > MAX_CALL_DEPTH) return false;
  const callSets = ({ resolved, receiver }: J.Call): boolean =>
    resolved !== undefined &&
    (!receiver || receiver.kind === 'This') &&
    alwaysSets(resolved.method, field, depth + 1);
  return assignedness(field, [body], callSets).isAlwaysSet;
}
