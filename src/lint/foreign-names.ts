// What the compiler, IntelliJ and detekt call their checks for the same code as a rule. An author
// who has silenced one of those means that code.
const NAMES: Readonly<Record<string, string>> = {
  'collection-pipeline': 'LoopToCallChain',
  'const-val': 'MayBeConst MayBeConstant',
  'coroutine-pitfall':
    'GlobalCoroutineUsage SleepInsteadOfDelay SuspendFunSwallowedCancellation BlockingMethodInNonBlockingContext RunBlockingInSuspendFunction',
  'data-class': 'UseDataClass',
  'data-class-pitfall': 'ArrayInDataClass',
  elvis: 'IfThenToElvis FoldInitializerAndIfToElvis',
  'equals-pitfall':
    'EqualsOrHashCode EqualsWithHashCodeExist CovariantEquals WrongEqualsTypeParameter',
  'expression-body': 'ExpressionBodySyntax UseExpressionBody',
  'identity-pitfall':
    'AvoidReferentialEquality StringReferentialEquality ReplaceArrayEqualityOpWithArraysEquals IMPLICIT_BOXING_IN_IDENTITY_EQUALS',
  'init-order': 'LeakingThis',
  'inline-variable': 'UnnecessaryVariable',
  'join-declaration': 'JoinDeclarationAndAssignment',
  lambda: 'ObjectLiteralToLambda MoveLambdaOutsideParentheses',
  'lateinit-misuse': 'UNNECESSARY_LATEINIT',
  'lift-out': 'LiftReturnOrAssignment',
  'named-arguments': 'BooleanLiteralArgument',
  'not-null-assertion':
    'UnsafeCallOnNullableType MapGetWithNotNullAssertionOperator UNNECESSARY_NOT_NULL_ASSERTION',
  'operator-syntax':
    'ReplaceGetOrSet ReplaceCallWithBinaryOperator ExplicitCollectionElementAccessMethod',
  preconditions: 'UseRequire UseCheckOrError ReplaceGuardClauseWithFunctionCall',
  'prefer-val': 'CanBeVal VarCouldBeVal',
  'primary-constructor': 'CanBePrimaryConstructorProperty ConvertSecondaryConstructorToPrimary',
  property: 'UsePropertyAccessSyntax',
  'range-loop': 'ReplaceManualRangeWithIndicesCalls',
  'recursive-accessor': 'RecursivePropertyAccessor',
  'redundant-not-null':
    'USELESS_ELVIS UNNECESSARY_NOT_NULL_ASSERTION UNNECESSARY_SAFE_CALL SENSELESS_COMPARISON UnnecessaryNotNullOperator UnnecessarySafeCall',
  'redundant-syntax':
    'RedundantVisibilityModifier RedundantUnitReturnType RemoveExplicitTypeArguments RedundantExplicitType RedundantSemicolon OptionalUnit UnnecessaryParentheses',
  'safe-call': 'IfThenToSafeAccess',
  'smart-cast': 'USELESS_CAST',
  stdlib:
    'ReplaceJavaStaticMethodWithKotlinAnalog ReplaceSizeZeroCheckWithIsEmpty ReplaceSizeCheckWithIsNotEmpty',
  'string-template': 'ConvertToStringTemplate',
  'unthrown-exception': 'ThrowableNotThrown',
  when: 'CascadeIf IntroduceWhenSubject',
};

/** Case does not count, and detekt's names may follow `detekt:` or `detekt.` and a rule set. */
export function isForeignName(name: string, ruleId: string): boolean {
  const bare = name.toLowerCase().replace(/^detekt[:.]([\w-]+[:.])?/, '');
  return NAMES[ruleId]?.toLowerCase().split(' ').includes(bare) ?? false;
}
