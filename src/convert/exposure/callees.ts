// Which library a call goes to, and how well that is known, also where it is on no path.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import {
  configuredFamiliarity,
  familiarityOf,
  leastFamiliar,
  possibleNames,
  type Familiarity,
} from '../frameworks/familiarity.js';
import { nameOfType } from '../frameworks/lookup.js';
import { isInJdk, reflectiveActOf, type ReflectiveAct } from '../jdk/reflection.js';
import { enclosingClasses, methodName, simpleName } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { isKotlinSource } from './supertypes.js';

export type Invocation = J.Call | J.New | J.ConstructorCall;

export interface Callee {
  /** Qualified as far as that is known. */
  readonly name: string;
  readonly familiarity: Familiarity;
  readonly act?: ReflectiveAct;
}

export function calleeOf(project: Project, call: Invocation, caller: ClassSymbol): Callee {
  const method = call.resolved?.method;
  if (!method) {
    const member = call.kind === 'Call' ? call.name : '<init>';
    const names = ownersOf(project, call, caller).map((owner) => `${owner}.${member}`);
    const answers = names.map((name) => familiarityOf(project, 'calls', name));
    const familiarity = names.length > 0 ? leastFamiliar(answers) : 'unknown';
    return { name: names[0] ?? member, familiarity };
  }
  const { owner } = method;
  const name = methodName(method);
  const configured = configuredFamiliarity(project, name);
  if (configured) return { name, familiarity: configured };
  if (owner.declaration || isKotlinSource(project, owner)) return { name, familiarity: 'inert' };
  if (!isInJdk(owner)) return { name, familiarity: familiarityOf(project, 'calls', name) };
  const act = reflectiveActOf(name);
  return act === 'anything'
    ? { name, familiarity: 'unknown' }
    : { name, familiarity: 'inert', act };
}

/** The classes that may declare an unresolved method. A chain of calls is taken to stay in one library. */
function ownersOf(project: Project, call: Invocation, caller: ClassSymbol): string[] {
  const { unit } = caller;
  if (!unit) return [];
  const named = (name: string | undefined): string[] =>
    name ? possibleNames(project, name, unit) : [];
  if (call.kind === 'New') return named(nameOfType(call.typeNode.type));
  if (call.kind === 'ConstructorCall') return unknownSupertypes(project, caller);
  let { receiver, name } = call;
  while (receiver?.kind === 'Call' && !nameOfType(receiver.type)) ({ receiver, name } = receiver);
  if (receiver && receiver.kind !== 'This' && receiver.kind !== 'Super') {
    const { type } = receiver;
    if (type?.kind === 'class' && type.symbol.declaration)
      return unknownSupertypes(project, type.symbol);
    return named(nameOfType(type) ?? writtenName(receiver));
  }
  const imports = receiver ? [] : unit.imports.filter(({ isStatic }) => isStatic);
  const single = imports.find((each) => !each.isWildcard && simpleName(each.name) === name);
  if (single) return [single.name.slice(0, -name.length - 1)];
  const onDemand = imports.filter(
    (each) => each.isWildcard && !project.program.findClass(each.name)?.declaration,
  );
  return [
    ...onDemand.map((each) => each.name),
    ...enclosingClasses(caller).flatMap((each) => unknownSupertypes(project, each)),
  ];
}

/** `Log` or `android.util.Log`, where it names a class that is on no path. */
function writtenName(expr: J.Expr): string | undefined {
  if (expr.kind === 'Name') return expr.referent?.kind === 'variable' ? undefined : expr.name;
  const qualifier = expr.kind === 'FieldAccess' ? writtenName(expr.receiver) : undefined;
  return qualifier && expr.kind === 'FieldAccess' ? `${qualifier}.${expr.name}` : undefined;
}

function unknownSupertypes(project: Project, symbol: ClassSymbol): string[] {
  return [symbol, ...project.program.ancestors(symbol)].flatMap(
    ({ superclass, interfaces, unit }) =>
      [superclass, ...interfaces].flatMap((type) =>
        type?.kind === 'unknown' && unit
          ? possibleNames(project, nameOfType(type) ?? '', unit)
          : [],
      ),
  );
}

export const shortName = ({ name }: Callee): string =>
  name.replace(/^([a-z_]\w*\.)+|\.<init>$/g, '');
