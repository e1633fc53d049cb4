// java-parser's grammar and token types, which its entry point does not export.

declare module '*/java-parser/src/tokens.js' {
  interface TokenType {
    readonly name: string;
    readonly tokenTypeIdx: number;
    readonly PATTERN?: unknown;
    readonly CATEGORIES: readonly TokenType[];
  }
  export const tokens: Readonly<Record<string, TokenType>>;
}

declare module '*/java-parser/src/parser.js' {
  /** The members of its Chevrotain parser that are used or overridden. */
  export default class JavaParser<Node, Token, Strategy> {
    set input(tokens: readonly Token[]);
    readonly errors: readonly { message: string; token: Token }[];
    protected readonly tokVector: readonly Token[];
    /** The index of the last token consumed. */
    protected currIdx: number;
    protected subruleIdx: number;
    protected readonly CST_STACK: Node[];
    protected lookaheadStrategy: Strategy;
    compilationUnit(): Node | undefined;
    protected subruleInternal(rule: () => Node, index: number): void;
    protected LA(distance: number): Token;
    protected BACKTRACK_LOOKAHEAD(rule: { ruleName: string } | undefined): boolean;
    protected readonly RECORDING_PHASE: boolean;
    protected preComputeLookaheadFunctions(rules: unknown): void;
    protected cstInvocationStateUpdate(name: string): void;
    protected cstPostRuleFull(node: Node): void;
    protected cstPostTerminal(name: string, token: Token): void;
    protected cstPostNonTerminal(node: Node, name: string): void;
    protected isBackTracking(): boolean;
  }
}
