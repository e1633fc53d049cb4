// What the analysis needs to know of frameworks and reflection.
import type { MemberSymbol } from '../../java/model/symbols.js';
import { isStatic } from '../program/java-types.js';
import type { Project, UnseenUses } from '../program/project.js';
import { isCalledByFramework } from './names.js';
import { reflectionOf } from './reflection.js';

export function unseenUsesIn(project: Project): UnseenUses {
  const reflection = reflectionOf(project.usage);
  const isCalledReflectively = (symbol: MemberSymbol): boolean =>
    symbol.kind === 'method' &&
    symbol.modifiers.has('public') &&
    (reflection.isInspected(symbol.owner) || reflection.isNamedInReflection(symbol.name));
  return {
    isCalledReflectively,
    isUsed(symbol) {
      if (symbol.kind === 'class') return false;
      if (isStatic(symbol) && reflection.isNamedAsFactory(symbol.name)) return true;
      if (symbol.kind !== 'method') return false;
      if (symbol.isConstructor && reflection.isInstantiated(symbol.owner)) return true;
      return isCalledReflectively(symbol) || isCalledByFramework(project, symbol);
    },
    isAskedForModifiers: (symbol) => reflection.isAskedForModifiers(symbol),
    isAskedForFields: (symbol) => reflection.isAskedForFields(symbol),
  };
}
