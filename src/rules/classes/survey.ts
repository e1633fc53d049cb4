// What the index of uses cannot tell, gathered in one walk over the project when first needed.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { walk } from '../../kotlin/walk.js';
import type { Facts, Use } from '../engine/index.js';

type Mention = K.Name | K.MemberAccess;

class Survey {
  private readonly mentions = new Map<K.File, Map<string, Set<Mention>>>();
  private readonly constructors = new Map<KotlinSymbol, Set<KotlinSymbol>>();
  private readonly foreignOverrides = new Map<KotlinSymbol, Set<KotlinSymbol>>();

  private surveyed = 0;

  constructor(private readonly facts: Facts) {}

  /** Takes in the files that the facts have gained. */
  catchUp(): this {
    for (const file of this.facts.files.slice(this.surveyed))
      walk(file, (node) => this.note(node, file));
    this.surveyed = this.facts.files.length;
    return this;
  }

  /** The references in a file that are spelled `name` and do not mean a local. */
  mentionsOf(name: string, file: K.File | undefined): Mention[] {
    const candidates = (file && this.mentions.get(file)?.get(name)) ?? [];
    return [...candidates].filter((node) => node.name === name && this.facts.parent(node));
  }

  /** For a reference that a fix is about to create or rename. */
  expectMention(node: Mention, name: string, file: K.File | undefined): void {
    if (!file) return;
    const byName = this.mentions.get(file) ?? new Map<string, Set<Mention>>();
    this.mentions.set(file, byName);
    addTo(byName, name, node);
  }

  /** The uses of all its constructors, the implicit one included. */
  constructionsOf(type: KotlinSymbol): Use[] {
    return this.constructorsOf(type).flatMap((each) => this.facts.usesOf(each));
  }

  /** For a constructor that a fix is about to leave implicit. */
  rememberConstructor(symbol: KotlinSymbol | undefined): void {
    if (symbol?.owner) addTo(this.constructors, symbol.owner, symbol);
  }

  constructorsOf(type: KotlinSymbol): KotlinSymbol[] {
    this.facts.usesOf(type);
    return [...(this.catchUp().constructors.get(type) ?? [])];
  }

  /** The Java methods that override a project function and that the project calls. */
  foreignOverridesOf(symbol: KotlinSymbol): KotlinSymbol[] {
    this.facts.usesOf(symbol);
    return [...(this.catchUp().foreignOverrides.get(symbol) ?? [])];
  }

  private note(node: K.Node, file: K.File): void {
    const symbol = 'symbol' in node ? node.symbol : undefined;
    if (node.kind === 'Name' || node.kind === 'MemberAccess') {
      if (!symbol || symbol.kind === 'property') this.expectMention(node, node.name, file);
    }
    if (symbol?.kind === 'constructor' && symbol.origin === 'project' && symbol.owner) {
      addTo(this.constructors, symbol.owner, symbol);
    } else if (symbol?.kind === 'function' && symbol.origin !== 'project') {
      for (const overridden of symbol.supers ?? []) {
        if (overridden.origin === 'project') addTo(this.foreignOverrides, overridden, symbol);
      }
    }
  }
}

function addTo<Key, Value>(groups: Map<Key, Set<Value>>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.add(value);
  else groups.set(key, new Set([value]));
}

const surveys = new WeakMap<Facts, Survey>();

export function surveyOf(facts: Facts): Survey {
  const survey = surveys.get(facts) ?? new Survey(facts);
  surveys.set(facts, survey);
  return survey.catchUp();
}
