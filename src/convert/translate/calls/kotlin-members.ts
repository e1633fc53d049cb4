// Calls and overrides of what Kotlin declares: Java sees a method where Kotlin has a property, an
// extension, or a function of another name.
import type * as J from '../../../java/ast.js';
import type { MemberForm } from '../../../java/model/foreign.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isStatic } from '../../program/java-types.js';
import { isAccessor, kotlinFormOf } from '../../interop/forms.js';
import { translateArguments } from './arguments.js';
import { translateValue } from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { memberReference, type Reference } from '../expressions/references.js';
import { carryDangling } from '../trivia.js';

/** Absent where the call is written as any other. */
export function translateKotlinCall(
  context: Context,
  call: J.Call,
  method: MethodSymbol,
): K.Expr | undefined {
  const form = kotlinFormOf(context.analysis.program, method);
  if (!form) return undefined;
  refuseObstacle(form, call.start);
  if (isAccessor(form)) return propertyOf(context, call, method, form);
  if (!form.isExtension) return undefined;
  const { args, typeArgs } = translateArguments(context, call, form.name);
  const callee = extensionOf(context, args[0]?.value, call, method, form);
  return carryDangling(call, { ...build.call(callee), args: args.slice(1), typeArgs });
}

export function translateSetterCall(context: Context, call: J.Call): K.Assignment | undefined {
  const method = call.resolved?.method;
  const form = method && kotlinFormOf(context.analysis.program, method);
  const value = call.args.at(-1);
  if (!method || form?.role !== 'setter' || !value) return undefined;
  refuseObstacle(form, call.start);
  const target = propertyOf(context, call, method, form);
  return { kind: 'Assignment', operator: '=', target, value: translateValue(context, value) };
}

function propertyOf(
  context: Context,
  call: J.Call,
  method: MethodSymbol,
  form: MemberForm,
): Reference {
  const [receiver] = call.args;
  if (form.isExtension)
    return extensionOf(context, receiver && translateValue(context, receiver), call, method, form);
  const reference = memberReference(context, method, call.receiver, call.foundIn);
  return reference.kind === 'MemberAccess'
    ? { ...reference, onNewLine: call.onNewLine }
    : reference;
}

function extensionOf(
  context: Context,
  receiver: K.Expr | undefined,
  call: J.Call,
  method: MethodSymbol,
  form: MemberForm,
): Reference {
  const isOnThis = !call.receiver && !isStatic(method);
  if (!receiver || (form.container === undefined && !isOnThis)) {
    throw new SourceError(
      `${form.name} is an extension inside a class, which Kotlin can only call from there.`,
      call.start,
      'Call it through a plain function of that class.',
    );
  }
  const importPath = form.container ? `${form.container}.${form.name}` : undefined;
  return { ...build.member(receiver, form.name, context.symbols.of(method)), importPath };
}

export function refuseObstacle({ name, obstacle }: MemberForm, offset: number): void {
  if (obstacle === 'suspend')
    throw new SourceError(
      `${name} is a suspend function, and Kotlin does not let code handle its continuation.`,
      offset,
      'Rewrite this code with coroutines by hand.',
    );
  if (obstacle === 'internal')
    throw new SourceError(
      `${name} is internal to its library, which hides it from Kotlin but not from Java.`,
      offset,
      "Use the library's public API.",
    );
}

/** `size()` or `getMessage()`, which Kotlin declares as a property. */
export function asProperty(node: K.Function, setter?: K.Function): K.Property {
  const {
    name,
    symbol,
    modifiers,
    returnType,
    body,
    leading,
    trailing,
    blankLineBefore,
    start,
    end,
  } = node;
  const isAbout = ({ typeRef }: K.Annotation): boolean =>
    /^(Deprecated|Suppress)$/.test(typeRef.name);
  const annotations = node.annotations.map((each) =>
    isAbout(each) ? each : { ...each, target: 'get' },
  );

  const [parameter] = setter?.parameters ?? [];
  return build.property(setter ? 'var' : 'val', name, {
    symbol,
    modifiers,
    annotations,
    typeRef: returnType,
    getter: body && build.accessor('get', { body }),
    setter:
      setter?.body &&
      build.accessor('set', {
        annotations: setter.annotations.filter((each) => !isAbout(each)),
        parameter: parameter && { ...parameter, typeRef: undefined },
        body: setter.body,
        leading: setter.leading,
        trailing: setter.trailing,
      }),
    leading,
    trailing,
    blankLineBefore,
    start,
    end,
  });
}
