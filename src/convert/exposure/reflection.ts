// What the program's own reflection reaches.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { ReflectiveAct } from '../jdk/reflection.js';
import { classOf, isObject, isPublicOrProtected, isString } from '../program/java-types.js';
import { shortName, type Callee, type Invocation } from './callees.js';
import { FILLED, READ, type Exposer } from './exposer.js';
import { classNamed, exposeNamesIn } from './names.js';
import { isClassObject, type Origins } from './origins.js';
import { exposeStoredForm } from './serialization.js';

export interface CallSite {
  readonly exposer: Exposer;
  readonly origins: Origins;
  readonly call: Invocation;
  readonly callee: Callee;
  readonly because: string;
}

const operandsOf = (call: Invocation): J.Expr[] =>
  call.kind === 'Call' && call.receiver ? [call.receiver, ...call.args] : call.args;

export function exposeToReflection(site: CallSite, act: ReflectiveAct): void {
  if (act === 'looksUp') return exposeLookedUp(site);
  const { call, origins } = site;
  const takesInstance = act === 'serializes' || act === 'manages';
  const subject = takesInstance
    ? call.args[0]
    : operandsOf(call).find(({ type }) => isClassObject(type));
  for (const symbol of subject ? origins.classesOf(subject, act) : []) actOn(site, symbol, act);
}

function actOn({ exposer, because }: CallSite, symbol: ClassSymbol, act: ReflectiveAct): void {
  const { ledger } = exposer;
  const lineage = exposer.lineageOf(symbol);
  switch (act) {
    case 'constructs':
      return exposer.construct(symbol, because);
    case 'listsFields':
      ledger.add(symbol, ['members'], because);
      for (const field of lineage.flatMap(({ fields }) => fields)) {
        ledger.add(field, ['name', 'boxing', 'writable'], because);
        if (isPublicOrProtected(field)) ledger.add(field, ['form'], because);
      }
      return;
    case 'listsMethods':
      for (const method of lineage.flatMap(({ methods }) => methods))
        if (method.modifiers.has('public')) exposer.call(method, because);
      return;
    case 'manages':
      for (const { name, methods } of lineage) {
        for (const method of /MX?Bean$/.test(name) ? methods : []) {
          exposer.call(method, because);
          exposer.data(method.returnType, READ, because);
          for (const { type } of method.parameters) exposer.data(type, FILLED, because);
        }
      }
      return;
    case 'readsModifiers':
      return ledger.add(symbol, ['open'], because);
    case 'proxies':
      return void exposer.mayBeImplemented.set(symbol, because);
    case 'serializes':
      return exposeStoredForm(exposer, symbol, because);
    case 'looksUp':
    case 'anything':
  }
}

/** A call that finds a member or a class by a name that it is given. */
export function exposeLookedUp(site: CallSite): void {
  const { exposer, origins, call, callee } = site;
  const because = `its name goes to ${shortName(callee)}`;
  const isSearched = searchedClasses(site);
  const texts = call.args
    .filter(({ type }) => isString(type))
    .flatMap((arg) => origins.of(arg, call, true));
  for (const { constant } of texts) {
    if (typeof constant !== 'string') continue;
    if (classNamed(exposer, constant)) exposeNamesIn(exposer, constant, because);
    for (const member of exposer.membersNamed(constant).filter(({ owner }) => isSearched(owner))) {
      if (member.name === constant) exposer.member(member, because);
      // The JDK takes a name as it is, and a library may take it for a property.
      else if (!callee.act) exposer.ledger.add(member, ['name'], because);
    }
  }
}

/** Any class may be searched, unless the code shows where its `Class` comes from. */
function searchedClasses({ exposer, origins, call }: CallSite): (owner: ClassSymbol) => boolean {
  const { program } = exposer.project;
  const subject = operandsOf(call).find(({ type }) => isClassObject(type));
  const sources = subject ? origins.of(subject, subject) : [];
  const known = sources.flatMap(({ type, constant }) => {
    if (typeof constant === 'string') return [classNamed(exposer, constant)];
    const [argument] = type?.kind === 'class' && isClassObject(type) ? type.args : [];
    const symbol = classOf(argument);
    return symbol && !isObject(symbol.thisType) ? [symbol] : [];
  });
  return (owner) =>
    known.length === 0 ||
    known.some(
      (each) => each && (program.isSubclass(owner, each) || program.isSubclass(each, owner)),
    );
}
