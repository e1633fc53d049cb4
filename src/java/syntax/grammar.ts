// Runs java-parser's grammar with quicker lookahead and a lighter tree than its own. This reaches
// past its entry point, so package.json pins its version.
import JavaParser from '../../../node_modules/java-parser/src/parser.js';
import { SourceError } from '../../text/diagnostic.js';
import type { Cst, Token } from './cst.js';
import { LEAF_TESTS } from './leaves.js';
import { MAX_BRACKET_DEPTH, MAX_TREE_DEPTH, tooDeep } from './limits.js';
import { PREDICTIONS } from './predictions.js';
import { isDimension, skipTypeArguments } from './skip.js';

type Lookahead<Result> = (this: Grammar, alternatives?: unknown) => Result;

type Rule = ((this: unknown, ...args: unknown[]) => Cst) & { readonly ruleName: string };

interface Decision {
  readonly rule: { readonly name: string };
  readonly prodOccurrence: number;
  readonly prodType?: string;
}

interface Strategy {
  buildLookaheadForAlternation(decision: Decision): Lookahead<number | undefined>;
  buildLookaheadForOptional(decision: Decision): Lookahead<boolean>;
}

// These two stop a file early that would fail the check of the finished tree.
/** An `else if` or a `?:` takes two rules, and a bracket fewer than twenty. */
const MAX_RULE_DEPTH = 2 * MAX_TREE_DEPTH + 20 * MAX_BRACKET_DEPTH;
/** An operator and its operand, or a name and its arguments, are two children. */
const MAX_RUN_LENGTH = 2 * MAX_TREE_DEPTH + 2;

const NO_CHILDREN: Cst['children'] = [];
const NO_ARGUMENTS: unknown[] = [];

class Grammar extends JavaParser<Cst, Token, Strategy> {
  /** Where the last choice ran out of alternatives, which may be well past its first token. */
  deadEnd: Token | undefined;

  /** Takes a leaf in one step. It drops the recovery from errors, which ktify does not use. */
  protected override subruleInternal(
    rule: Rule,
    index: number,
    options?: { ARGS?: unknown[] },
  ): void {
    const { ruleName: name } = rule;
    const token = this.tokVector[this.currIdx + 1];
    if (token && LEAF_TESTS.get(name)?.(this.tokVector, this.currIdx + 1)) {
      this.currIdx++;
      const { startOffset, end } = token;
      return this.cstPostNonTerminal({ name, children: [token], startOffset, end });
    }
    this.subruleIdx = index;
    this.cstPostNonTerminal(rule.apply(this, options?.ARGS ?? NO_ARGUMENTS));
  }

  protected override cstPostRuleFull(node: Cst): void {
    node.end = this.tokVector[this.currIdx]?.end ?? 0;
  }

  protected override cstInvocationStateUpdate(name: string): void {
    const startOffset = this.tokVector[this.currIdx + 1]?.startOffset ?? 0;
    const depth = this.CST_STACK.push({
      name,
      children: NO_CHILDREN,
      startOffset,
      end: startOffset,
    });
    if (depth > MAX_RULE_DEPTH) throw tooDeep(startOffset);
  }

  protected override cstPostTerminal(name: string, token: Token): void {
    token.name = name;
    this.addChild(token);
  }

  protected override cstPostNonTerminal(node: Cst): void {
    if (!this.isBackTracking()) this.addChild(node);
  }

  private addChild(child: Cst | Token): void {
    const parent = this.CST_STACK[this.CST_STACK.length - 1];
    if (!parent) return;
    // Most rules have one child, and a push onto an empty array reserves room for seventeen.
    if (parent.children === NO_CHILDREN) parent.children = [child];
    else if (parent.children.push(child) > MAX_RUN_LENGTH) {
      const isRun = parent.name === 'binaryExpression' || parent.name === 'primary';
      if (isRun) throw tooDeep(parent.startOffset);
    }
  }

  /** Backtracking throws to say no, which is slow, and it would start at every type and `a < b`. */
  protected override BACKTRACK_LOOKAHEAD(rule: { ruleName: string } | undefined): boolean {
    if (this.RECORDING_PHASE) return false;
    const next = this.currIdx + 1;
    if (rule?.ruleName === 'isDims') return isDimension(this.tokVector, next);
    return skipTypeArguments(this.tokVector, next) >= 0 && super.BACKTRACK_LOOKAHEAD(rule);
  }

  /** Puts the predictions first, and builds each general lookahead only when it is needed. */
  protected override preComputeLookaheadFunctions(rules: unknown): void {
    const general = this.lookaheadStrategy;
    const keyOf = ({ rule, prodType = 'Alternation', prodOccurrence }: Decision): string =>
      `${rule.name} ${prodType} ${prodOccurrence}`;
    this.lookaheadStrategy = {
      buildLookaheadForAlternation(decision) {
        const predict = PREDICTIONS[keyOf(decision)];
        let fallback: Lookahead<number | undefined> | undefined;
        return function (alternatives) {
          const predicted = predict?.(this.tokVector, this.currIdx + 1);
          if (predicted !== undefined) return predicted;
          fallback ??= general.buildLookaheadForAlternation(decision);
          return fallback.call(this, alternatives) ?? this.noteDeadEnd(fallback, alternatives);
        };
      },
      buildLookaheadForOptional(decision) {
        const predict = PREDICTIONS[keyOf(decision)];
        let fallback: Lookahead<boolean> | undefined;
        return function () {
          if (predict) return predict(this.tokVector, this.currIdx + 1) === 0;
          return (fallback ??= general.buildLookaheadForOptional(decision)).call(this);
        };
      },
    };
    super.preComputeLookaheadFunctions(rules);
  }

  /** Repeats a failed lookahead on a stand-in that records the last token it looks at. */
  private noteDeadEnd(lookahead: Lookahead<unknown>, alternatives: unknown): undefined {
    const watcher = Object.create(this) as Grammar;
    watcher.LA = (distance) => (this.deadEnd = this.LA(distance));
    lookahead.call(watcher, alternatives);
    return undefined;
  }
}

let grammar: Grammar | undefined;

/** Throws a `SourceError` for a syntax error. */
export function parseTokens(tokens: readonly Token[]): Cst {
  if (tokens.length === 0) return { name: 'compilationUnit', children: [], startOffset: 0, end: 0 };
  grammar ??= new Grammar();
  grammar.input = tokens;
  try {
    const root = grammar.compilationUnit();
    const [error] = grammar.errors;
    if (error) throw syntaxError(tokens, error, grammar.deadEnd);
    if (!root) throw new Error('The grammar gave no tree');
    return root;
  } finally {
    grammar.input = [];
    grammar.deadEnd = undefined;
  }
}

function syntaxError(
  tokens: readonly Token[],
  { message, token }: { message: string; token: Token },
  deadEnd: Token | undefined,
): SourceError {
  const expected = /^Expecting(?: token of type)? --> (.+?) <--/.exec(message)?.[1];
  const isFurther = !expected && deadEnd && !(deadEnd.startOffset < token.startOffset);
  const found = isFurther ? deadEnd : token;
  const index = tokens.indexOf(found);
  if (index < 0) return new SourceError('The file ends too early', tokens.at(-1)?.end ?? 0);
  const shown = `'${found.image.split('\n', 1).join('').slice(0, 40)}'`;
  if (!expected) return new SourceError(`Unexpected ${shown}`, found.startOffset);
  const wanted = expected === 'Identifier' ? 'a name' : expected;
  // What is missing at the end of a line is shown there, not at the start of the next.
  if (found.startsLine && index > 0)
    return new SourceError(`Expected ${wanted}`, tokens[index - 1]?.end ?? 0);
  return new SourceError(`Expected ${wanted} but found ${shown}`, found.startOffset);
}
