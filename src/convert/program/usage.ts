// Who uses, assigns, extends and overrides each declaration, over the sources and the context.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { isPattern } from '../../java/walk.js';
import {
  cached,
  classOf,
  isField,
  isInterface,
  isQualifier,
  isStatic,
  nullTested,
  variableOf,
} from './java-types.js';
import { forEachOperand } from './method-references.js';
import { componentTypes } from './patterns.js';
import { twinsAmong } from './twins.js';

export interface Use {
  /** The innermost class around the use; absent in an import. */
  readonly from: ClassSymbol | undefined;
  /** The class of the explicit receiver, on which protected access depends. */
  readonly through: ClassSymbol | undefined;
  readonly isOutside: boolean;
  readonly node: J.Node;
}

export interface Write {
  readonly node: J.Assign | J.Increment;
  readonly member: J.Node | undefined;
  readonly isOutside: boolean;
}

interface Place {
  readonly from: ClassSymbol | undefined;
  readonly member: J.Node | undefined;
  readonly isOutside: boolean;
}

const NONE: readonly never[] = [];

export class Usage {
  /** Every class with source, converted or not, local and anonymous ones included. */
  readonly classes: ClassSymbol[] = [];
  /** The versions of a declaration in several flavors. What uses one counts as using them all. */
  readonly twins: readonly MemberSymbol[][];
  private readonly twinned: ReadonlySet<MemberSymbol>;
  private readonly uses = new Map<MemberSymbol, Use[]>();
  private readonly writes = new Map<VariableSymbol, Write[]>();
  private readonly narrowings = new Map<VariableSymbol, JavaType[]>();
  private readonly subclasses = new Map<ClassSymbol, ClassSymbol[]>();
  private readonly overriders = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly lambdas = new Map<ClassSymbol, Use[]>();
  private readonly conflicts = new Map<ClassSymbol, Set<MethodSymbol>>();
  private readonly conflicting = new Set<MethodSymbol>();
  private readonly nullTested = new Set<VariableSymbol>();
  /** Methods that implement an interface's method only in a subclass, which inherits both. */
  readonly inheritedImplementations: {
    site: ClassSymbol;
    method: MethodSymbol;
    implemented: MethodSymbol;
  }[] = [];

  constructor(
    private readonly program: JavaProgram,
    converted: ReadonlySet<J.CompilationUnit>,
  ) {
    for (const unit of program.units) {
      this.visit(unit, { from: undefined, member: undefined, isOutside: !converted.has(unit) });
    }
    this.twins = twinsAmong(this.classes);
    this.twinned = new Set(this.twins.flat());
    for (const group of this.twins) {
      for (const facts of [this.uses, this.writes, this.subclasses, this.overriders, this.lambdas])
        share(facts, group);
    }
  }

  hasTwin(symbol: MemberSymbol): boolean {
    return this.twinned.has(symbol);
  }

  usesOf(symbol: MemberSymbol): readonly Use[] {
    return this.uses.get(symbol) ?? NONE;
  }

  /** Assignments and increments; an initializer is neither. */
  writesOf(symbol: VariableSymbol): readonly Write[] {
    return this.writes.get(symbol) ?? NONE;
  }

  /** The types to which Kotlin might smart-cast a variable somewhere. */
  narrowingsOf(symbol: VariableSymbol): readonly JavaType[] {
    return this.narrowings.get(symbol) ?? NONE;
  }

  /** Direct or not. */
  subclassesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.subclasses.get(symbol) ?? NONE;
  }

  /** Direct or not. */
  overridersOf(method: MethodSymbol): readonly MethodSymbol[] {
    return this.overriders.get(method) ?? NONE;
  }

  lambdasOf(symbol: ClassSymbol): readonly Use[] {
    return this.lambdas.get(symbol) ?? NONE;
  }

  /** The superclass's methods that a class also inherits as an interface's default. */
  conflictsIn(symbol: ClassSymbol): MethodSymbol[] {
    return [...(this.conflicts.get(symbol) ?? [])];
  }

  isInConflict(method: MethodSymbol): boolean {
    return this.conflicting.has(method);
  }

  isNullTested(variable: VariableSymbol): boolean {
    return this.nullTested.has(variable);
  }

  private visit(node: J.Node, outer: Place): void {
    let place = outer;
    if (node.kind === 'ClassDecl' && node.symbol) {
      place = { ...outer, from: node.symbol };
      this.enterClass(node.symbol, node, place);
    } else if (node.kind === 'MethodDecl' || node.kind === 'Initializer') {
      place = { ...outer, member: node };
      if (node.kind === 'MethodDecl' && node.symbol?.isConstructor) {
        const isExplicit = node.body?.statements.some(({ kind }) => kind === 'ConstructorCall');
        if (!isExplicit) this.useImplicitSuperConstructor(node.symbol.owner, node, place);
      }
    }
    this.record(node, place);
    forEachOperand(node, (child) => this.visit(child, place));
  }

  private record(node: J.Node, place: Place): void {
    switch (node.kind) {
      case 'Name':
      case 'FieldAccess': {
        const { referent } = node;
        const receiver = node.kind === 'FieldAccess' ? node.receiver : undefined;
        if (referent?.kind === 'class') this.use(referent.symbol, node, place);
        if (referent?.kind === 'variable' && isField(referent.symbol)) {
          this.use(referent.symbol, node, place, receiver);
        }
        return;
      }
      case 'NamedTypeNode':
        if (node.type?.kind === 'class') this.use(node.type.symbol, node, place);
        return;
      case 'Call':
        if (node.resolved) this.use(node.resolved.method, node, place, node.receiver);
        return;
      case 'New':
      case 'ConstructorCall':
      case 'EnumConstant':
      case 'MethodRef':
        if (node.resolved) this.use(node.resolved.method, node, place);
        return;
      case 'Lambda': {
        const method = node.descriptor?.method;
        if (!method || !node.descriptor) return;
        const use = { ...place, through: undefined, node };
        for (const target of new Set([method.owner, node.descriptor.interfaceType.symbol])) {
          cached(this.lambdas, target, () => []).push(use);
        }
        return;
      }
      case 'Assign':
        if (!node.operator) this.narrow(variableOf(node.target), node.value.type);
        return this.write(node, node.target, place);
      case 'Binary': {
        const subject = nullTested(node);
        const variable =
          subject && variableOf(subject.kind === 'Assign' ? subject.target : subject);
        return void (variable && this.nullTested.add(variable));
      }
      case 'Increment':
        return this.write(node, node.operand, place);
      case 'Cast':
        return this.narrow(variableOf(node.operand), node.type);
      case 'InstanceOf':
        return this.narrow(variableOf(node.operand), testedType(node.test));
      case 'Switch':
      case 'SwitchExpr':
        for (const label of node.cases.flatMap(({ labels }) => labels)) {
          if (isPattern(label)) this.narrow(variableOf(node.selector), testedType(label));
        }
        return;
      case 'Declarator':
        return this.narrow(node.symbol, node.initializer?.type);
      case 'RecordPattern': {
        const record = classOf(node.typeNode.type);
        // A variable stands for its component, whose type may be narrower than its own.
        componentTypes(this.program, node).forEach((type, index) => {
          const component = node.components[index];
          if (component?.kind === 'TypePattern') this.narrow(component.variable.symbol, type);
        });
        for (const { name } of record?.recordComponents ?? []) {
          const accessor = record?.methods.find((m) => m.name === name && !m.parameters.length);
          if (accessor) this.use(accessor, node, place);
        }
        return;
      }
      default:
    }
  }

  private use(symbol: MemberSymbol, node: J.Node, place: Place, receiver?: J.Expr): void {
    if (!(symbol.kind === 'class' ? symbol : symbol.owner).declaration) return;
    const isOwn = !receiver || receiver.kind === 'Super' || isQualifier(receiver);
    const through = isOwn ? undefined : classOf(receiver.type);
    cached(this.uses, symbol, () => []).push({
      from: place.from,
      through,
      isOutside: place.isOutside,
      node,
    });
  }

  private write(node: J.Assign | J.Increment, target: J.Expr, place: Place): void {
    const variable = variableOf(target);
    if (!variable) return;
    const { member, isOutside } = place;
    cached(this.writes, variable, () => []).push({ node, member, isOutside });
  }

  private narrow(variable: VariableSymbol | undefined, type: JavaType | undefined): void {
    if (!variable || !type || type.kind === 'null' || variable.type.kind === 'primitive') return;
    if (type.kind === 'class' && type.symbol === classOf(variable.type)) return;
    cached(this.narrowings, variable, () => []).push(type);
  }

  private useImplicitSuperConstructor(symbol: ClassSymbol, node: J.Node, place: Place): void {
    const constructor = implicitSuperConstructor(symbol);
    if (constructor) this.use(constructor, node, place);
  }

  private enterClass(symbol: ClassSymbol, node: J.ClassDecl, place: Place): void {
    this.classes.push(symbol);
    for (const ancestor of this.program.ancestors(symbol)) {
      if (ancestor.declaration) cached(this.subclasses, ancestor, () => []).push(symbol);
    }
    for (const method of symbol.methods) {
      if (isStatic(method)) continue;
      for (const overridden of this.program.overriddenMethods(method)) {
        cached(this.overriders, overridden, () => []).push(method);
      }
    }
    if (symbol.nesting !== 'anonymous' && symbol.constructors.some((c) => !c.declaration)) {
      this.useImplicitSuperConstructor(symbol, node, place);
    }
    this.findInheritedImplementations(symbol);
  }

  private findInheritedImplementations(site: ClassSymbol): void {
    const superclass = classOf(site.superclass);
    if (!superclass?.superclass || site.interfaces.length === 0) return;
    for (const ancestor of this.program.ancestors(site)) {
      if (this.program.isSubclass(superclass, ancestor)) continue;
      for (const implemented of ancestor.methods) {
        if (isStatic(implemented)) continue;
        const implementsIt = (method: MethodSymbol): boolean =>
          this.program.overridesIn(method, implemented, site);
        if (site.methods.some((own) => own.name === implemented.name && implementsIt(own)))
          continue;
        const method = this.program.methodsNamed(superclass, implemented.name).find(implementsIt);
        // An interface that repeats a method of Object overrides it, and not the other way round.
        if (!method || this.program.overriddenMethods(implemented).includes(method)) continue;
        this.inheritedImplementations.push({ site, method, implemented });
        if (implemented.modifiers.has('default') && !isInterface(method.owner)) {
          cached(this.conflicts, site, () => new Set()).add(method);
          this.conflicting.add(method);
        }
      }
    }
  }
}

function share(facts: Map<MemberSymbol, unknown[]>, twins: readonly MemberSymbol[]): void {
  const all = twins.flatMap((each) => facts.get(each) ?? []);
  for (const each of twins) facts.set(each, all);
}

export function implicitSuperConstructor(symbol: ClassSymbol): MethodSymbol | undefined {
  const constructors = classOf(symbol.superclass)?.constructors ?? [];
  return (
    symbol.declaration?.implicitSuperCall?.resolved?.method ??
    constructors.find(({ parameters }) => parameters.length === 0)
  );
}

export function testedType(test: J.TypeNode | J.Pattern): JavaType | undefined {
  if (test.kind === 'TypePattern') return test.variable.symbol?.type;
  return test.kind === 'RecordPattern' ? test.typeNode.type : test.type;
}
