// A class reaches a library as a `Class`, as a plain `Object`, or by its name.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { CallRole } from '../frameworks/framework.js';
import { rolesOfCall } from '../frameworks/lookup.js';
import { classOf, isClass, isStatic } from '../program/java-types.js';
import { forEachOperand } from '../program/method-references.js';
import { calleeOf, shortName, type Callee, type Invocation } from './callees.js';
import {
  classesIn,
  FILLED,
  FILLED_AS_DESCRIBED,
  READ,
  READ_AS_DESCRIBED,
  type Exposer,
} from './exposer.js';
import { exposeNamesIn } from './names.js';
import { forgets, isClassObject, Origins } from './origins.js';
import { exposeToPickyLibraries } from './rejections.js';
import { exposeLookedUp, exposeToReflection, type CallSite } from './reflection.js';

interface Site<Node> {
  readonly node: Node;
  readonly caller: ClassSymbol;
}

export function exposeArguments(exposer: Exposer): void {
  const invocations: Site<Invocation>[] = [];
  const casts: Site<J.Cast>[] = [];
  const visit = (node: J.Node, around: ClassSymbol | undefined): void => {
    const caller = node.kind === 'ClassDecl' ? node.symbol : around;
    if (caller && node.kind === 'Cast') casts.push({ node, caller });
    if (caller && (node.kind === 'Call' || node.kind === 'New' || node.kind === 'ConstructorCall'))
      invocations.push({ node, caller });
    forEachOperand(node, (child) => visit(child, caller));
  };
  for (const unit of exposer.project.program.units) visit(unit, undefined);

  const calls = invocations.flatMap(({ node }) => (node.kind === 'Call' ? node : []));
  const origins = new Origins(exposer.project, calls);
  for (const { node, caller } of invocations) {
    const callee = calleeOf(exposer.project, node, caller);
    const roles =
      node.kind === 'Call' && callee.familiarity !== 'unknown' ? rolesOfCall(node.name) : [];
    if (callee.familiarity === 'inert' && !callee.act && roles.length === 0) continue;
    new LibraryCall(exposer, origins, node, callee).expose(roles);
  }
  for (const site of casts) exposeMadeByLibrary(exposer, site);
}

/** `(Order) reader.read()`: what a library hands out as an `Object`, it may have made itself. */
function exposeMadeByLibrary(exposer: Exposer, { node, caller }: Site<J.Cast>): void {
  const { operand, type } = node;
  if (operand.kind !== 'Call' || !(forgets(operand.type) || operand.type?.kind === 'unknown'))
    return;
  if (classesIn(type).length === 0) return;
  const callee = calleeOf(exposer.project, operand, caller);
  if (callee.familiarity === 'unknown')
    exposer.data(type, FILLED, `${shortName(callee)} returns it`);
}

class LibraryCall implements CallSite {
  readonly because: string;

  constructor(
    readonly exposer: Exposer,
    readonly origins: Origins,
    readonly call: Invocation,
    readonly callee: Callee,
  ) {
    this.because = `it reaches ${shortName(callee)}`;
  }

  expose(roles: readonly CallRole[]): void {
    const { familiarity, act } = this.callee;
    if (act) return exposeToReflection(this, act);
    for (const role of roles) this.play(role);
    if (familiarity === 'unknown') this.handOver();
    if (familiarity !== 'described') return;
    for (const arg of this.call.args.filter(({ type }) => isClassObject(type)))
      for (const symbol of this.origins.classesOf(arg, 'described'))
        this.exposer.ledger.add(symbol, ['form'], this.because);
  }

  /** To a library that nothing is known of. */
  private handOver(): void {
    const { exposer, call, because } = this;
    call.args.forEach((arg, index) => {
      exposeNamesIn(exposer, arg.constant, `its name goes to ${shortName(this.callee)}`);
      if (arg.kind === 'Lambda' || !this.losesType(arg, index)) return;
      const isClassGiven = isClassObject(arg.type) || isClass(arg.type, 'java.lang.reflect.Type');
      const use = isClassGiven ? FILLED : READ;
      for (const { type } of this.origins.of(arg, use)) {
        exposer.data(type, use, because);
        if (!isClassGiven) {
          exposer.explore(type, because);
          continue;
        }
        exposeToPickyLibraries(exposer, type, this.callee.name);
        const subject = classOf(
          type?.kind === 'class' && isClassObject(type) ? type.args[0] : type,
        );
        if (!subject?.declaration) continue;
        exposer.useMembers(subject, because);
        exposer.construct(subject, because);
        exposer.subclass(subject, because);
        exposer.mayBeImplemented.set(subject, because);
      }
    });
    const method = call.resolved?.method;
    // `<T> T load(String)` makes whatever its caller expects.
    if (
      method &&
      method.typeParameters.length > 0 &&
      method.returnType.kind === 'variable' &&
      forgets(method.returnType) &&
      !method.parameters.some(({ type }) => forgets(type))
    )
      exposer.data(call.resolved?.returnType, FILLED, `${shortName(this.callee)} returns it`);
  }

  /** The library takes the argument as any object, and not as a type of its own. */
  private losesType(arg: J.Expr, index: number): boolean {
    if (isClassObject(arg.type)) return true;
    const parameters = this.call.resolved?.method.parameters;
    if (parameters) return forgets(parameters[Math.min(index, parameters.length - 1)]?.type);
    const given = classOf(arg.type);
    return !given?.declaration || !this.exposer.project.program.hasUnknownAncestor(given);
  }

  private play(role: CallRole): void {
    const { exposer, because } = this;
    const { args } = this.call;
    const [first] = args;
    const subject = classOf(first?.kind === 'ClassLiteral' ? first.typeNode.type : first?.type);
    const isOwnCode = this.call.resolved?.method.declaration !== undefined;
    switch (role) {
      case 'reads':
      case 'writes': {
        // The search for origins sees through the project's own methods.
        if (isOwnCode || this.callee.familiarity === 'inert') return;
        const use = role === 'reads' ? FILLED_AS_DESCRIBED : READ_AS_DESCRIBED;
        for (const arg of args.filter(({ type }) => role === 'writes' || isClassObject(type)))
          for (const { type } of this.origins.of(arg, use)) exposer.data(type, use, because);
        return;
      }
      case 'names':
        return isOwnCode ? undefined : exposeLookedUp(this);
      case 'mocks': {
        const mocked = subject ?? (this.call.kind === 'Call' ? classOf(this.call.type) : undefined);
        return mocked && exposer.subclass(mocked, `a test mocks ${mocked.name}`);
      }
      case 'mocksStatics':
        for (const method of subject?.methods.filter(isStatic) ?? []) {
          exposer.ledger.addObstacle(method, {
            message: `A test mocks the static methods of ${method.owner.name}, and would not intercept Kotlin's calls of its companion object.`,
            advice:
              'Leave this class as Java, or let the test pass in a mock in place of mockStatic.',
          });
        }
    }
  }
}
