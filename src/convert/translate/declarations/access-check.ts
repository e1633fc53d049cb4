import type { ClassSymbol } from '../../../java/model/symbols.js';
import type { Context } from '../context.js';
import { throwsAnnotation } from './methods.js';
import {
  checkOverriders,
  isIdleRedeclaration,
  methodModifiers,
  visibilityModifiers,
} from './modifiers.js';

/** Throws what translating the class would, where Kotlin cannot declare a member as Java needs it. */
export function checkAccess(context: Context, symbol: ClassSymbol): void {
  for (const member of [symbol, ...symbol.fields, ...symbol.constructors]) {
    if (member.declaration) visibilityModifiers(context, member);
  }
  for (const method of symbol.methods) {
    const isDropped =
      context.analysis.names.repeatsMapped(method) || isIdleRedeclaration(context, method);
    if (!method.declaration || isDropped) continue;
    checkOverriders(context, method.declaration, method);
    methodModifiers(context, method);
    throwsAnnotation(context, method);
  }
}
