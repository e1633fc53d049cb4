// The Kotlin symbol of each Java class and member: what the rules know of the Java model.
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  TypeParameterSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import { librarySymbol } from '../../kotlin/build.js';
import type { KotlinSymbol, OutsideUse } from '../../kotlin/symbols.js';
import type { Analysis } from '../analysis/analysis.js';
import { classCycles } from '../analysis/flow/class-cycles.js';
import { isFileFacade } from '../analysis/members/facades.js';
import { classOf, cached, capitalize, isInterface, isStatic } from '../program/java-types.js';
import { mustStayFunction } from '../frameworks/arguments.js';
import { isOpenedByPlugin } from '../frameworks/all-open.js';
import {
  isAccessor,
  isFunctionType,
  kotlinFormOf,
  partnerOf,
  takesLambda,
} from '../interop/forms.js';
import { mappedMember } from '../jdk/mapped-members.js';
import { mappedType } from '../jdk/mapped-types.js';
import { isUnobservedHashCode } from '../lombok/hashing.js';
import { syntheticPropertyName } from '../../kotlin/jvm-names.js';

export class Symbols {
  private readonly known = new Map<MemberSymbol | TypeParameterSymbol, KotlinSymbol>();
  private readonly implemented = new Map<MethodSymbol, MethodSymbol[]>();

  /** A subclass implements these with a method that it inherits from Java, which no property can be. */
  private readonly implementedByJava = new Set<MethodSymbol>();

  constructor(private readonly analysis: Analysis) {
    for (const { method, implemented } of analysis.usage.inheritedImplementations) {
      cached(this.implemented, method, () => []).push(implemented);
      if (!analysis.boundary.isConverted(method)) this.implementedByJava.add(implemented);
    }
  }

  of(symbol: MemberSymbol | TypeParameterSymbol): KotlinSymbol {
    return cached(this.known, symbol, () => {
      switch (symbol.kind) {
        case 'class':
          return this.makeClass(symbol);
        case 'method':
          return this.makeMethod(symbol);
        case 'variable':
          return this.makeField(symbol);
        case 'typeParameter':
          return { kind: 'typeParameter', name: symbol.name, origin: 'project' };
      }
    });
  }

  private makeClass(symbol: ClassSymbol): KotlinSymbol {
    const { program } = this.analysis;
    const mapped = mappedType(symbol);
    if (mapped) return librarySymbol('class', mapped.name);
    return {
      ...this.common(symbol, 'class'),
      qualifiedName: symbol.qualifiedName,
      supers: program.ancestors(symbol).map((ancestor) => this.of(ancestor)),
      hasUnknownSupers: program.hasUnknownAncestor(symbol),
      declaresMethod: (name) => program.methodsNamed(symbol, name).length > 0,
      isOpenedByPlugin: isOpenedByPlugin(this.analysis, symbol),
      isFunctional:
        takesLambda(symbol) &&
        !isFunctionType(symbol) &&
        program.functionalMethod(symbol)?.typeParameters.length === 0,
    };
  }

  private makeField(field: VariableSymbol): KotlinSymbol {
    return this.common(field, field.role === 'enumConstant' ? 'enumEntry' : 'property');
  }

  private makeMethod(method: MethodSymbol): KotlinSymbol {
    const { program, boundary } = this.analysis;
    const { owner } = method;
    const rival =
      boundary.isConverted(method) &&
      this.analysis.names.repeatsMapped(method) &&
      this.analysis.names.rivalOfMapped(method);
    if (rival) return this.of(rival);
    const mapped = mappedMember(program, method);
    const form = mapped ? undefined : kotlinFormOf(program, method);
    const getter =
      form?.role === 'setter' && boundary.isConverted(method) && partnerOf(program, method);
    if (getter) return this.of(getter);
    const kind = mapped?.form ?? (isAccessor(form) ? 'property' : 'function');
    const symbol = this.common(
      method,
      method.isConstructor ? 'constructor' : kind,
      mapped?.name ?? form?.name,
    );
    const overridden =
      isStatic(method) || method.isConstructor ? [] : program.overriddenMethods(method);
    const supers = [...overridden, ...(this.implemented.get(method) ?? [])];
    symbol.supers = supers.map((each) => this.of(each));
    symbol.hasUnknownSupers = program.hasUnknownAncestor(owner);
    symbol.isGeneric = method.typeParameters.length > 0;
    symbol.parameterClasses = method.parameters.map(({ type }) =>
      type.kind === 'class' ? type.symbol.qualifiedName : undefined,
    );
    symbol.isReplaceable = isUnobservedHashCode(this.analysis, method);
    if (boundary.isConverted(method)) return symbol;

    const mappedOwner = mappedType(owner);
    if (mapped && mappedOwner) {
      const declaring = (mapped.mutates && mappedOwner.mutableName) || mappedOwner.name;
      return { ...symbol, origin: 'kotlin', qualifiedName: `${declaring}.${mapped.name}` };
    }
    const namesakes = method.isConstructor
      ? owner.constructors
      : program.methodsNamed(owner, method.name);
    symbol.isOverloaded = namesakes.length > 1;
    if (isAccessor(form)) symbol.syntheticProperty = form?.name;
    else if (!mapped && !form) symbol.syntheticProperty = this.syntheticProperty(method);
    return symbol;
  }

  private common(
    symbol: MemberSymbol,
    kind: KotlinSymbol['kind'],
    mappedName?: string,
  ): KotlinSymbol {
    const { boundary, homes, names } = this.analysis;
    const declaring = homes.of(symbol);
    const home = declaring && isFileFacade(this.analysis, declaring) ? undefined : declaring;
    const name = mappedName ?? names.of(symbol);
    const isConverted = boundary.isConverted(symbol);
    return {
      kind,
      name: kind === 'constructor' && home ? names.of(home) : name,
      origin: isConverted ? 'project' : 'java',
      qualifiedName: `${home?.qualifiedName ?? declaring?.packageName ?? ''}.${name}`,
      owner: home && this.ownerSymbol(home, symbol),
      isStatic: symbol.kind !== 'class' && isStatic(symbol) && home !== undefined,
      outside: isConverted ? this.outsideUse(symbol) : undefined,
    };
  }

  /** A class may extend one of its own members, so that its symbol is asked for while being made. */
  private readonly entering = new Set<MemberSymbol>();

  private ownerSymbol(home: ClassSymbol, member: MemberSymbol): KotlinSymbol | undefined {
    if (this.entering.has(member)) return undefined;
    this.entering.add(member);
    const owner = this.of(home);
    this.entering.delete(member);
    return owner;
  }

  private outsideUse(symbol: MemberSymbol): OutsideUse | undefined {
    const { boundary, exposure } = this.analysis;
    const use: OutsideUse = {
      java: boundary.isUsedByJava(symbol),
      kotlin: boundary.isUsedByKotlin(symbol),
      reflective: exposure.keeps(symbol, 'name'),
    };
    if (symbol.kind === 'variable') {
      // As a constant, it would have its value before the initializer has run.
      const isReadUnset = classCycles(this.analysis).members.has(symbol);
      use.written =
        boundary.isWrittenOutside(symbol) || (isReadUnset && !symbol.modifiers.has('final'));
      use.java ||= isReadUnset;
    }
    if (symbol.kind === 'method') {
      use.kotlin ||= this.analysis.usage.isInConflict(symbol);
      use.property = boundary.isPropertyToKotlin(symbol);
      use.function = mustStayFunction(this.analysis, symbol) || this.implementedByJava.has(symbol);
      const isProxied = exposure.keeps(symbol, 'open') && !isInterface(symbol.owner);
      use.overridden = boundary.isOverriddenOutside(symbol) || isProxied;
      use.onlyProxied = isProxied && !boundary.isOverriddenOutside(symbol);
    }
    if (symbol.kind === 'class') {
      use.overridden = boundary.isExtendedOutside(symbol) || exposure.keeps(symbol, 'open');
      use.constructed =
        exposure.keeps(symbol, 'form') ||
        symbol.constructors.some(
          (each) => each.parameters.length === 0 && boundary.isUsedOutside(each),
        );
    }
    return Object.values(use).some(Boolean) ? use : undefined;
  }

  private syntheticProperty(method: MethodSymbol): string | undefined {
    const { program, boundary } = this.analysis;
    const [, prefix, rest] = /^(get|is|set)([A-Z]\w*)$/.exec(method.name) ?? [];
    if (!rest || isStatic(method) || method.typeParameters.length > 0) return undefined;
    if (method.owner.classKind === 'annotation' || method.name === 'getClass') return undefined;
    // Kotlin makes a property only of accessors that Java alone declares.
    if (program.overriddenMethods(method).some((each) => boundary.isConverted(each)))
      return undefined;
    const getter = prefix === 'set' ? this.getterFor(method, rest) : method;
    if (!getter || getter.parameters.length > 0 || getter.returnType.kind === 'void')
      return undefined;
    const name = getter.name.startsWith('is') ? getter.name : syntheticPropertyName(rest);
    if (!getter.name.startsWith('is') && capitalize(name).toLowerCase() !== rest.toLowerCase())
      return undefined;
    const field = program.fieldNamed(method.owner, name);
    return field && !field.modifiers.has('private') ? undefined : name;
  }

  private getterFor(setter: MethodSymbol, suffix: string): MethodSymbol | undefined {
    const { program } = this.analysis;
    const [parameter, ...others] = setter.parameters;
    const isFluent =
      classOf(setter.returnType) === setter.owner && !/Builder$/.test(setter.owner.name);
    if (!parameter || others.length > 0 || setter.isVarargs) return undefined;
    if (setter.returnType.kind !== 'void' && !isFluent) return undefined;
    return [`get${suffix}`, `is${suffix}`]
      .flatMap((name) => program.methodsNamed(setter.owner, name))
      .find(
        (getter) =>
          getter.parameters.length === 0 &&
          !isStatic(getter) &&
          (getter.modifiers.has('public') || !setter.modifiers.has('public')) &&
          !mappedMember(program, getter) &&
          program.isSameType(getter.returnType, parameter.type),
      );
  }
}
