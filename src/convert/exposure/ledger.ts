// Holds what the signs of exposure have found.
import type { MemberSymbol, MethodSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import type { Exposure, Obstacle, Reason, Respect } from '../program/exposure.js';
import { cached, isInterface, isStatic, mentions, unboxed } from '../program/java-types.js';

export class Ledger implements Exposure {
  private readonly reasons = new Map<MemberSymbol, Reason[]>();
  private readonly obstacles = new Map<MemberSymbol, Obstacle>();
  private readonly openNames = new Set<string>();

  keeps(symbol: MemberSymbol, respect: Respect): boolean {
    return this.reasons.get(symbol)?.some(({ respects }) => respects.includes(respect)) ?? false;
  }

  reasonsFor(symbol: MemberSymbol): readonly Reason[] {
    return this.reasons.get(symbol) ?? [];
  }

  mayBeInherited(methodName: string): boolean {
    return this.openNames.has(methodName);
  }

  obstacleFor(symbol: MemberSymbol): Obstacle | undefined {
    return this.obstacles.get(symbol);
  }

  /** Respects that mean nothing for this declaration are left out. */
  add(symbol: MemberSymbol, wanted: readonly Respect[], because: string): void {
    const respects = wanted.filter((each) => !this.keeps(symbol, each) && applies(each, symbol));
    if (symbol.kind === 'method' && wanted.includes('open')) this.openNames.add(symbol.name);
    if (respects.length > 0) cached(this.reasons, symbol, () => []).push({ respects, because });
  }

  /** Its callers may pass null for any parameter. */
  addNullArguments({ parameters }: MethodSymbol, because: string): void {
    for (const parameter of parameters) this.add(parameter, ['nulls'], because);
  }

  addObstacle(symbol: MemberSymbol, obstacle: Obstacle): void {
    this.obstacles.set(symbol, obstacle);
  }
}

function applies(respect: Respect, symbol: MemberSymbol): boolean {
  const { kind, modifiers } = symbol;
  switch (respect) {
    case 'name':
      return true;
    case 'form':
      if (kind === 'class') return symbol.classKind === 'class' || symbol.classKind === 'record';
      return kind === 'method' || (symbol.role === 'field' && !modifiers.has('private'));
    case 'boxing':
      return typesOf(symbol).some((type) => type.kind === 'class' && unboxed(type) !== undefined);
    case 'signature':
      return typesOf(symbol).some((type) => mentions(type, hasArguments));
    case 'throws':
      return kind === 'method' && symbol.thrown.length > 0;
    case 'annotations':
      return [symbol, ...(kind === 'method' ? symbol.parameters : [])].some(
        ({ annotations }) => annotations.length > 0,
      );
    case 'open':
      return canBeOpen(symbol);
    case 'writable':
      return kind === 'variable' && !modifiers.has('final');
    case 'nulls': {
      if (kind === 'class') return false;
      const type = kind === 'method' ? symbol.returnType : symbol.type;
      return type.kind !== 'primitive' && type.kind !== 'void';
    }
    case 'members':
      return kind === 'class';
    case 'serialVersion':
      return kind === 'class' && symbol.classKind === 'class';
  }
}

const hasArguments = (type: JavaType): boolean => type.kind === 'class' && type.args.length > 0;

function typesOf(symbol: MemberSymbol): JavaType[] {
  if (symbol.kind === 'class') return [];
  if (symbol.kind === 'variable') return [symbol.type];
  return [symbol.returnType, ...symbol.parameters.map(({ type }) => type)];
}

function canBeOpen(symbol: MemberSymbol): boolean {
  if (symbol.kind === 'variable' || symbol.modifiers.has('final')) return false;
  if (symbol.kind === 'class')
    return symbol.classKind === 'class' && symbol.nesting !== 'anonymous';
  if (symbol.isConstructor || isStatic(symbol) || symbol.modifiers.has('private')) return false;
  return isInterface(symbol.owner) || canBeOpen(symbol.owner);
}
