// Java's exact forms of `trim`, `split` and casing, and Kotlin's own, which differ on rare input.
import type * as K from '../../../kotlin/ast.js';
import { libraryType, not, string } from '../../../kotlin/build.js';
import type { Facts } from '../../engine/index.js';
import { qualifiedNameOf, soleValue, subjectOf } from '../../code/actions.js';
import { refersTo } from '../../code/bodies.js';
import { asMethodCall, extensionCall, type MethodCall } from '../../code/calls.js';
import { BOOLEAN, hasClass, intValue, isUsable, STRING } from '../../code/type-families.js';

export interface TextForm {
  readonly value: K.Expr;
  /** How it differs from what was there, if it does. */
  readonly difference?: string;
}

const BLANKS = 'Kotlin counts other characters as blank';

function testsForBlank(action: K.Expr | undefined, facts: Facts): boolean {
  if (action?.kind !== 'Lambda') return false;
  const test = soleValue(action);
  if (test?.kind === 'Binary')
    return (
      test.operator === '<=' &&
      refersTo(test.left, subjectOf(action)) &&
      test.right.kind === 'Literal' &&
      test.right.text === "' '"
    );
  const isCall =
    test?.kind === 'Call' &&
    test.callee.kind === 'MemberAccess' &&
    test.callee.name === 'isWhitespace';
  return (
    isCall &&
    refersTo(test.args[0]?.value, subjectOf(action)) &&
    !facts.declarationOf(facts.symbolOf(test))
  );
}

/** `text.trim().isEmpty()` */
function blankTest({ name, receiver }: MethodCall, facts: Facts): TextForm | undefined {
  const trim = /^is(Not)?Empty$/.test(name) ? asMethodCall(receiver, 'trim') : undefined;
  if (trim?.args.length !== 0 || !hasClass(trim.receiver, facts, 'kotlin.String')) return undefined;
  return {
    value: extensionCall(trim.receiver, `kotlin.text.${name.replace('Empty', 'Blank')}`, {
      type: BOOLEAN,
    }),
  };
}

const TEXT_TESTS =
  /^(?:org\.apache\.commons\.lang3?\.StringUtils\.is(?:Not)?(?:Empty|Blank)|org\.springframework\.util\.StringUtils\.has(?:Text|Length)|com\.google\.common\.base\.Strings\.isNullOrEmpty)$/;

/** A library's test for missing text. Kotlin's own also proves the text non-null. */
function emptinessTest(node: K.Call, facts: Facts): TextForm | undefined {
  const called = qualifiedNameOf(node, facts);
  const text = node.args[0]?.value;
  if (!text || !TEXT_TESTS.test(called) || !hasClass(text, facts, 'kotlin.String'))
    return undefined;
  const isBlank = /(Blank|Text)$/.test(called);
  const name = `is${facts.isNonNull(text) ? '' : 'NullOr'}${isBlank ? 'Blank' : 'Empty'}`;
  const test = extensionCall(text, `kotlin.text.${name}`, { type: BOOLEAN });
  return {
    value: /\.(isNot|has)\w+$/.test(called) ? not(test) : test,
    difference: isBlank ? BLANKS : undefined,
  };
}

export function kotlinTextForm(node: K.Call, facts: Facts): TextForm | undefined {
  const method = asMethodCall(node);
  const test = emptinessTest(node, facts) ?? (method && blankTest(method, facts));
  if (test || !method) return test;
  const { name, receiver, args, access } = method;
  if (name === 'split') return splitting(node, receiver, args, facts);
  if (!/^(trim(Start|End)?|all|(low|upp)ercase)$/.test(name) || args.length !== 1) return undefined;
  if (!hasClass(receiver, facts, 'kotlin.String')) return undefined;
  const form = (target: string, type: K.Type, difference: string): TextForm => {
    const call = extensionCall(receiver, `kotlin.text.${target}`, { type });
    return {
      value: { ...call, callee: { ...call.callee, onNewLine: access.onNewLine } as K.Expr },
      difference,
    };
  };
  if (name.endsWith('case')) {
    const locale = asMethodCall(args[0], 'getDefault')?.receiver;
    const isDefault =
      (locale?.kind === 'Name' || locale?.kind === 'MemberAccess') && locale.name === 'Locale';
    return isDefault ? form(name, STRING, "Kotlin's casing ignores the default locale") : undefined;
  }
  if (!testsForBlank(args[0], facts)) return undefined;
  return name === 'all' ? form('isBlank', BOOLEAN, BLANKS) : form(name, STRING, BLANKS);
}

/** What works alike on an array and on a list. */
function takesList(value: K.Node, facts: Facts): boolean {
  const parent = facts.parent(value);
  switch (parent?.kind) {
    case 'Property':
      return (
        parent.symbol?.kind === 'local' &&
        facts.usesOf(parent.symbol).every((use) => takesList(use, facts))
      );
    case 'Index':
      return parent.receiver === value && facts.accessOf(parent) === 'read';
    case 'MemberAccess':
      return /^(size|indices|lastIndex|is(Not)?Empty|map\w*|filter|any|all|none|first\w*|last|forEach|to(List|Set)|asSequence|joinToString|withIndex|associate\w*)$/.test(
        parent.name,
      );
    default:
      return parent?.kind === 'For';
  }
}

/** `",".toPattern().split(text)`. */
function splitting(
  node: K.Call,
  pattern: K.Expr,
  [text, limit]: readonly K.Expr[],
  facts: Facts,
): TextForm | undefined {
  const source = asMethodCall(pattern, 'toPattern');
  if (
    !source ||
    source.args.length > 0 ||
    !text ||
    qualifiedNameOf(source.call, facts).startsWith('java.')
  )
    return undefined;
  const count = limit ? intValue(limit) : 0;
  const parent = facts.parent(node);
  if (count === undefined || !isUsable(text, facts) || !facts.isInvariant(source.receiver))
    return undefined;
  if (!takesList(node, facts) || (parent?.kind === 'Property' && parent.typeRef)) return undefined;
  const [only, ...others] = source.receiver.kind === 'StringTemplate' ? source.receiver.parts : [];
  const isLiteral =
    only?.kind === 'StringText' &&
    others.length === 0 &&
    /^([^\\.$|()[\]{}^?*+]|\\\W)+$/.test(only.value);
  const delimiter = isLiteral
    ? string(only.value.replace(/\\(\W)/g, '$1'))
    : extensionCall(source.receiver, 'kotlin.text.toRegex');
  const type = libraryType('kotlin.collections.List', [STRING]);
  const args =
    count > 0 && limit
      ? [delimiter, { kind: 'Argument', name: 'limit', value: limit } as const]
      : [delimiter];
  return {
    value: extensionCall(text, 'kotlin.text.split', { args, type }),
    difference: "Kotlin's `split` keeps the empty parts at the end",
  };
}
