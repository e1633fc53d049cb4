import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { isContextAt, isTargetAt, modifierAt } from './lookahead.js';
import { parseArguments } from './postfix.js';
import { parseNamedType, parseTypedName } from './types.js';

/** What stands before a declaration's keyword. */
export interface Head {
  readonly start: number;
  readonly modifiers: K.Modifier[];
  readonly annotations: K.Annotation[];
  contextParameters?: K.Parameter[];
}

export function parseHead(p: Cursor): Head {
  const head: Head = { start: p.start, modifiers: [], annotations: [] };
  for (;;) {
    const modifier = modifierAt(p, p.index);
    if (modifier) {
      head.modifiers.push(modifier);
      p.advance();
    } else if (p.at('@')) {
      head.annotations.push(...parseAnnotationGroup(p));
    } else if (isContextAt(p, p.index)) {
      p.advance();
      head.contextParameters = p.list('(', ')', parseTypedName);
    } else {
      return head;
    }
  }
}

export function parseAnnotations(p: Cursor, place?: 'type'): K.Annotation[] {
  const annotations: K.Annotation[] = [];
  while (p.at('@')) annotations.push(...parseAnnotationGroup(p, place));
  return annotations;
}

/** `@A`, or `@[A B]`. */
export function parseAnnotationGroup(p: Cursor, place?: 'type'): K.Annotation[] {
  const { start } = p.expect('@');
  const target = isTargetAt(p, p.index) ? p.advance().text : undefined;
  if (target) p.advance();
  if (!p.accept('[')) return [parseAnnotation(p, start, target, place)];
  const annotations: K.Annotation[] = [];
  while (!p.accept(']')) annotations.push(parseAnnotation(p, p.start, target));
  return annotations;
}

function parseAnnotation(p: Cursor, start: number, target?: string, place?: 'type'): K.Annotation {
  const typeRef = parseNamedType(p);
  // In `@Composable () -> Unit`, the parentheses belong to the type.
  const hasArguments =
    p.atOnSameLine('(') &&
    (place !== 'type' || (p.start === p.end && p.afterBrackets().kind !== '->'));
  const args = hasArguments ? parseArguments(p) : [];
  return { kind: 'Annotation', target, typeRef, args, start, end: p.end };
}
