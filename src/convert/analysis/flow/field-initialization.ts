// How each field gets its first value.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { assignedness } from '../../program/definite-assignment.js';
import { cached, isNullLiteral, isStatic, ownVariableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import type { Usage } from '../../program/usage.js';
import { initializersOf } from './early-reads.js';

/**
 * `constructor`: every constructor, or an initializer block, assigns it before reading it.
 * `helper`: so does a method that each constructor calls, which Kotlin cannot see.
 * `default`: code may see it unset.
 */
export type Initialization = 'initializer' | 'constructor' | 'helper' | 'default';

export function delegationOf(constructor: MethodSymbol): J.ConstructorCall | undefined {
  return constructor.declaration?.body?.statements.find(
    (statement) => statement.kind === 'ConstructorCall',
  );
}

export class FieldInitialization {
  private readonly known = new Map<VariableSymbol, Initialization>();
  private readonly staticPaths = new Map<ClassSymbol, J.Node[][]>();
  private readonly instancePaths = new Map<ClassSymbol, J.Node[][]>();

  constructor(
    private readonly usage: Usage,
    private readonly isSetEarly: (field: VariableSymbol) => boolean,
  ) {}

  of(field: VariableSymbol): Initialization {
    return cached(this.known, field, () => this.classify(field));
  }

  private classify(field: VariableSymbol): Initialization {
    if (field.declaration?.kind !== 'Declarator') return 'constructor';
    const { initializer } = field.declaration;
    const isFinal = field.modifiers.has('final');
    // `= null` only repeats the default.
    if (initializer && (isFinal || !isNullLiteral(initializer))) return 'initializer';
    if (isFinal) return isSkippedByThrow(field) ? 'helper' : 'constructor';
    if (initializer && this.isSetEarly(field)) return 'default';
    if (this.usage.writesOf(field).length === 0) return 'default';
    if (field.modifiers.has('transient') && !this.isRestored(field)) return 'default';
    const paths = cached(isStatic(field) ? this.staticPaths : this.instancePaths, field.owner, () =>
      constructionPaths(field.owner, isStatic(field)),
    );
    const isSetBy = (callSets?: (call: J.Call) => boolean): boolean =>
      paths.every((code) => {
        const { isAlwaysSet, isReadUnset } = assignedness(field, code, callSets);
        return isAlwaysSet && !isReadUnset;
      });
    if (isSetBy()) return isSkippedByThrow(field) ? 'helper' : 'constructor';
    return isSetBy((call) => this.callSets(call, field, [])) ? 'helper' : 'default';
  }

  /** Deserialization skips a transient field, unless the class sets it again or replaces the object. */
  private isRestored(field: VariableSymbol): boolean {
    return field.owner.methods.some(({ name, declaration }) => {
      if (name === 'writeReplace') return true;
      const body = name === 'readObject' ? declaration?.body : undefined;
      return (
        body !== undefined &&
        assignedness(field, [body], (call) => this.callSets(call, field, [])).isAlwaysSet
      );
    });
  }

  private callSets(call: J.Call, field: VariableSymbol, callers: MethodSymbol[]): boolean {
    const method = call.resolved?.method;
    const body = method?.declaration?.body;
    if (!body || method.owner !== field.owner || callers.includes(method)) return false;
    if (call.receiver && call.receiver.kind !== 'This') return false;
    if (callers.length > 2 || this.usage.overridersOf(method).length > 0) return false;
    const nested = (inner: J.Call): boolean => this.callSets(inner, field, [...callers, method]);
    const { isAlwaysSet, isReadUnset } = assignedness(field, [body], nested);
    return isAlwaysSet && !isReadUnset;
  }
}

/** kotlinc wants a property set even by a constructor that only throws. */
function isSkippedByThrow(field: VariableSymbol): boolean {
  const isRefusal = (constructor: MethodSymbol): boolean => {
    const code = constructor.declaration?.body;
    if (code?.statements.at(-1)?.kind !== 'Throw' || delegationOf(constructor)?.target === 'this')
      return false;
    return ![...initializersOf(field.owner, false), code].some((each) =>
      containsNode(each, (node) => node.kind === 'Assign' && ownVariableOf(node.target) === field),
    );
  };
  return !isStatic(field) && field.owner.constructors.some(isRefusal);
}

/** The code that runs for each way of constructing the class, or of initializing it. */
function constructionPaths(owner: ClassSymbol, forStatics: boolean): J.Node[][] {
  const initializers = (owner.declaration?.members ?? []).flatMap((member) =>
    member.kind === 'Initializer' && member.isStatic === forStatics ? [member.body] : [],
  );
  const roots = owner.constructors.filter((c) => delegationOf(c)?.target !== 'this');
  if (forStatics || roots.length === 0) return [initializers];
  return roots.map(({ declaration }) =>
    declaration?.body ? [...initializers, declaration.body] : initializers,
  );
}
