// Which values Kotlin trusts not to change between a test and a use.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { childrenOf } from '../walk.js';
import { invocationOf } from './contracts.js';
import type { FlowHost } from './host.js';

/** Each link of a chain asks about all before it, so a longer one is taken not to be stable. */
const MAX_LINKS = 24;

export function isStable(expr: K.Expr, host: FlowHost): boolean {
  let current = expr;
  for (let links = 0; links <= MAX_LINKS; links++) {
    switch (current.kind) {
      case 'This':
        return true;
      case 'Name':
        return isStableSymbol(current.symbol, current, host);
      case 'MemberAccess':
        if (!isStableSymbol(current.symbol, current, host)) return false;
        if (current.symbol?.isStatic) return true;
        current = current.receiver;
        break;
      case 'Parenthesized':
      case 'NotNull':
        current = current.operand;
        break;
      case 'As':
        if (current.isSafe || current === expr) return false;
        current = current.operand;
        break;
      default:
        return false;
    }
  }
  return false;
}

function isStableSymbol(symbol: KotlinSymbol | undefined, use: K.Expr, host: FlowHost): boolean {
  if (!symbol) return false;
  if (symbol.kind === 'class') return true;
  const declaration = host.declarationOf(symbol);
  if (symbol.kind === 'parameter' && declaration?.kind !== 'Property') return true;
  if (symbol.kind === 'property') {
    if (declaration?.kind !== 'Property' && declaration?.kind !== 'Parameter') return false;
    return (
      declaration.binding === 'val' &&
      isPlainProperty(declaration, host) &&
      moduleOf(host.fileOf(declaration)) === moduleOf(host.fileOf(use))
    );
  }
  if (symbol.kind !== 'local' && symbol.kind !== 'parameter') return false;
  if (declaration?.kind !== 'Property') return declaration !== undefined;
  if (declaration.delegate) return false;
  return declaration.binding === 'val' || !mayChangeUnseen(declaration, symbol, use, host);
}

/** Reading it only reads a field: it has no getter or delegate, and cannot be overridden. */
export function isPlainProperty(
  declaration: K.Property | K.Parameter,
  host: Pick<FlowHost, 'parent'>,
): boolean {
  if (declaration.kind === 'Property') {
    if (declaration.getter?.body ?? declaration.delegate ?? declaration.receiver) return false;
  }
  return !isOverridable(declaration, host) && !declaration.modifiers.includes('expect');
}

export function isOverridable(
  declaration: K.Property | K.Parameter | K.Function,
  host: Pick<FlowHost, 'parent'>,
): boolean {
  const parent = host.parent(declaration);
  const owner = parent?.kind === 'PrimaryConstructor' ? host.parent(parent) : parent;
  const { modifiers } = declaration;
  if (owner?.kind !== 'Class' || modifiers.includes('private')) return false;
  if (owner.keyword === 'interface' || modifiers.includes('abstract')) return true;
  const isOpen =
    modifiers.includes('open') || (modifiers.includes('override') && !modifiers.includes('final'));
  return isOpen && owner.modifiers.some((each) => /^(open|abstract|sealed|enum)$/.test(each));
}

const modules = new WeakMap<K.File, string>();

/** Kotlin does not smart cast the properties of another module, such as `main` seen from `test`. */
function moduleOf(file: K.File | undefined): string {
  if (!file) return '';
  let name = modules.get(file);
  if (name === undefined) {
    name = /^(.*\bsrc[\\/][^\\/]+)[\\/](?:java|kotlin)[\\/]/.exec(file.path)?.[1] ?? '';
    modules.set(file, name);
  }
  return name;
}

/** The outermost lambda, local function or class, and the outermost loop, below a scope. */
function surroundings(
  node: K.Node,
  scope: K.Node | undefined,
  host: FlowHost,
): { closure?: K.Node; loop?: K.Node } {
  let closure: K.Node | undefined;
  let loop: K.Node | undefined;
  for (const ancestor of host.ancestors(node)) {
    if (ancestor === scope) break;
    const { kind } = ancestor;
    const invocation = kind === 'Lambda' ? invocationOf(ancestor, host) : undefined;
    if (kind === 'Function' || kind === 'Class' || invocation === 'escaping') closure = ancestor;
    if (kind === 'For' || kind === 'While' || kind === 'DoWhile' || invocation === 'inline') {
      loop = ancestor;
    }
  }
  return { closure, loop };
}

/** By the host's list of writes, which it makes anew when the tree changes. */
const inClosure = new WeakMap<readonly K.Node[], boolean>();

function isAnyInClosure(
  writes: readonly K.Node[],
  scope: K.Node | undefined,
  host: FlowHost,
): boolean {
  const isAny =
    inClosure.get(writes) ?? writes.some((write) => surroundings(write, scope, host).closure);
  inClosure.set(writes, isAny);
  return isAny;
}

/** A closure may assign the variable by now, or `use` is in one that may run after an assignment. */
function mayChangeUnseen(
  declaration: K.Property,
  symbol: KotlinSymbol,
  use: K.Expr,
  host: FlowHost,
): boolean {
  const scope = host.parent(declaration);
  const reader = surroundings(use, scope, host);
  const writes = host.writesOf(symbol);
  if (!reader.closure && !isAnyInClosure(writes, scope, host)) return false;
  return writes.some((write) => {
    const writer = surroundings(write, scope, host);
    if (!writer.closure && !reader.closure) return false;
    if (writer.loop && writer.loop === reader.loop) return true;
    if (writer.closure) return reader.closure !== undefined || !precedes(use, writer.closure, host);
    return !precedes(host.parent(write) ?? write, use, host);
  });
}

/** Whether `first` ends before `second` begins. */
export function precedes(
  first: K.Node,
  second: K.Node,
  host: Pick<FlowHost, 'ancestors'>,
): boolean {
  const towardFirst = new Map<K.Node, K.Node>();
  let child = first;
  for (const ancestor of host.ancestors(first)) {
    towardFirst.set(ancestor, child);
    child = ancestor;
  }
  if (first === second || towardFirst.has(second)) return false;
  child = second;
  for (const ancestor of host.ancestors(second)) {
    if (ancestor === first) return false;
    const branch = towardFirst.get(ancestor);
    if (branch) {
      const children = childrenOf(ancestor);
      return children.indexOf(branch) < children.indexOf(child);
    }
    child = ancestor;
  }
  return false;
}
