// A project that is too large to read for one file. Facts ask for more of it as rules need them, so
// that each answer is the one that all its files would give.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { TreeIndex } from './tree-index.js';

/** Each method returns bound files, those that the facts already hold among them. */
export interface Surroundings {
  /** Some file has not been asked for yet. */
  readonly hasMore: boolean;
  fileDeclaring(symbol: KotlinSymbol): readonly K.File[];
  /** At least all that declare something of this name, at any depth. */
  filesDeclaring(name: string, packageName?: string): readonly K.File[];
  filesOverriding(name: string): readonly K.File[];
  filesMentioning(name: string): readonly K.File[];
}

/** Adds to an index the files that a question about a symbol depends on. */
export class Explorer {
  private readonly withUses = new Set<KotlinSymbol>();
  private readonly withOverriders = new Set<KotlinSymbol>();

  constructor(
    private readonly index: TreeIndex,
    private readonly surroundings: Surroundings,
  ) {}

  filesDeclaring(name: string, packageName?: string): readonly K.File[] {
    return this.take(this.surroundings.filesDeclaring(name, packageName));
  }

  filesMentioning(name: string): readonly K.File[] {
    return this.take(this.surroundings.filesMentioning(name));
  }

  findDeclaration(symbol: KotlinSymbol): void {
    if (symbol.origin !== 'project' || this.index.declarationOf(symbol)) return;
    this.take(this.surroundings.fileDeclaring(symbol));
  }

  findUses(symbol: KotlinSymbol): void {
    if (!this.isWorthAsking(symbol, this.withUses)) return;
    this.filesMentioning((symbol.kind === 'constructor' && symbol.owner?.name) || symbol.name);
  }

  findOverriders(symbol: KotlinSymbol): void {
    if (!this.isWorthAsking(symbol, this.withOverriders)) return;
    if (symbol.kind !== 'class')
      return void this.take(this.surroundings.filesOverriding(symbol.name));
    this.filesMentioning(symbol.name);
    for (const heir of this.index.overriders.get(symbol)) {
      if (heir.kind === 'Class' && heir.symbol && heir.name) this.findOverriders(heir.symbol);
    }
  }

  private isWorthAsking(symbol: KotlinSymbol, asked: Set<KotlinSymbol>): boolean {
    if (symbol.kind === 'local' || symbol.kind === 'parameter' || symbol.kind === 'typeParameter')
      return false;
    if (!this.surroundings.hasMore || asked.has(symbol)) return false;
    asked.add(symbol);
    this.findDeclaration(symbol);
    const declaration = this.index.declarationOf(symbol);
    return !(
      declaration &&
      'modifiers' in declaration &&
      declaration.modifiers.includes('private')
    );
  }

  private take(files: readonly K.File[]): readonly K.File[] {
    for (const file of files) if (!this.index.has(file)) this.index.addFile(file);
    return files;
  }
}
