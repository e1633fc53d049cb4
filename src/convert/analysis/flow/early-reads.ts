// Code can reach a field before its initializer has run: from an override that a superclass's
// constructor calls, or from a method that an earlier initializer calls.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { cached, isInterface, isStatic, ownVariableOf } from '../../program/java-types.js';
import { expandedReference, forEachOperand } from '../../program/method-references.js';
import type { Project } from '../../program/project.js';
import { Usage } from '../../program/usage.js';

export interface EarlyUses {
  /** The fields whose null is passed on. One that is dereferenced throws in Java too. */
  readonly passedOn: Set<VariableSymbol>;
  readonly written: Set<VariableSymbol>;
  /** Where a constant is read, which Java has inlined and Kotlin has yet to store. */
  readonly constantReads: Set<J.Node>;
}

/** The JDK's constructors call these. */
const CALLED_BY_JDK = /^(fillInStackTrace|setSeed|updateUI|add|addAll|put|putAll)$/;

const known = new WeakMap<Usage, Map<ClassSymbol, EarlyUses>>();

export function earlyUsesOf(project: Project, symbol: ClassSymbol): EarlyUses {
  const byClass = cached(known, project.usage, () => new Map<ClassSymbol, EarlyUses>());
  return cached(byClass, symbol, () => {
    const uses: EarlyUses = { passedOn: new Set(), written: new Set(), constantReads: new Set() };
    const fields = symbol.declaration ? symbol.fields.filter(({ role }) => role === 'field') : [];
    const statics = fields.filter((field) => isStatic(field) && field.constant === undefined);
    const own = fields.filter((field) => !isStatic(field));
    if (statics.length > 0)
      new Run(project, symbol, uses, new Set(statics), true).initializers(symbol);
    if (own.length > 0)
      construct(new Run(project, symbol, uses, new Set(own), false), project, symbol);
    return uses;
  });
}

export function fieldsReadEarly(project: Project, symbol: ClassSymbol): Set<VariableSymbol> {
  return earlyUsesOf(project, symbol).passedOn;
}

/** The field initializers and initializer blocks of a class, in the order in which they run. */
export function initializersOf({ declaration }: ClassSymbol, forStatics: boolean): J.Node[] {
  const members = (declaration?.members ?? []).flatMap((member): J.Node[] => {
    if (member.kind === 'Initializer') return member.isStatic === forStatics ? [member.body] : [];
    if (member.kind !== 'FieldDecl') return [];
    return member.declarators.filter(
      ({ symbol, initializer }) => symbol && initializer && isStatic(symbol) === forStatics,
    );
  });
  return forStatics ? [...(declaration?.enumConstants ?? []), ...members] : members;
}

function construct(run: Run, { program }: Project, symbol: ClassSymbol): void {
  for (const ancestor of program.ancestors(symbol)) {
    run.initializers(ancestor);
    for (const constructor of ancestor.constructors) run.follow(constructor);
  }
  const isCalledByJdk = ({ owner }: MethodSymbol): boolean =>
    !owner.declaration && !isInterface(owner);
  for (const method of symbol.methods) {
    if (CALLED_BY_JDK.test(method.name) && program.overriddenMethods(method).some(isCalledByJdk))
      run.follow(method);
  }
  run.initializers(symbol);
}

class Run {
  private readonly visited = new Set<MethodSymbol>();
  private readonly stored = new Set<VariableSymbol>();

  constructor(
    private readonly project: Project,
    private readonly symbol: ClassSymbol,
    private readonly uses: EarlyUses,
    /** The fields whose initializers have yet to run. */
    private readonly pending: Set<VariableSymbol | undefined>,
    private readonly forStatics: boolean,
  ) {}

  initializers(owner: ClassSymbol): void {
    for (const code of initializersOf(owner, this.forStatics)) {
      this.visit(code);
      if (code.kind === 'Declarator') this.pending.delete(code.symbol);
    }
  }

  follow(method: MethodSymbol): void {
    if (this.visited.has(method) || !method.declaration?.body) return;
    this.visited.add(method);
    this.visit(method.declaration.body);
  }

  private visit(node: J.Node, isDereferenced = false): void {
    if (node.kind === 'ClassDecl') return;
    if (node.kind === 'Lambda') {
      const receiver = expandedReference(node)?.bound?.value;
      return receiver && this.visit(receiver);
    }
    if (node.kind === 'Name' || node.kind === 'FieldAccess') this.read(node, isDereferenced);
    const receiver =
      node.kind === 'Call' || node.kind === 'FieldAccess' ? node.receiver : undefined;
    const overwritten = node.kind === 'Assign' && !node.operator ? node.target : undefined;
    forEachOperand(node, (child) => this.visit(child, child === receiver || child === overwritten));
    if (node.kind === 'Assign') this.write(node.target);
    if (node.kind === 'Increment') this.write(node.operand);
    if ('resolved' in node && node.resolved) this.call(node.resolved.method, node, receiver);
  }

  private call(method: MethodSymbol, node: J.Node, receiver: J.Expr | undefined): void {
    const { program, usage } = this.project;
    if (this.forStatics)
      return void (method.owner.unit === this.symbol.unit && this.follow(method));
    if (node.kind !== 'Call' || (receiver && receiver.kind !== 'This' && receiver.kind !== 'Super'))
      return;
    this.follow(method);
    if (receiver?.kind === 'Super') return;
    for (const overrider of usage.overridersOf(method)) {
      const { owner } = overrider;
      if (program.isSubclass(owner, this.symbol) || program.isSubclass(this.symbol, owner))
        this.follow(overrider);
    }
  }

  private read(node: J.Expr, isDereferenced: boolean): void {
    const field = ownVariableOf(node);
    if (!field || !this.pending.has(field) || this.stored.has(field)) return;
    if (field.constant !== undefined) this.uses.constantReads.add(node);
    else if (!isDereferenced) this.uses.passedOn.add(field);
  }

  private write(target: J.Expr): void {
    const field = ownVariableOf(target);
    if (!field || !this.pending.has(field)) return;
    this.stored.add(field);
    this.uses.written.add(field);
  }
}
