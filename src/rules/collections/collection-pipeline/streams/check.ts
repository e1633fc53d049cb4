// Streams that begin and end in one expression.
import type * as K from '../../../../kotlin/ast.js';
import { allRisks, assuming, replace, type RuleContext } from '../../../engine/index.js';
import { passedTo, qualifiedNameOf } from '../../../code/actions.js';
import { asMethodCall, isLibraryNameHidden, libraryCall } from '../../../code/calls.js';
import { intValue, UNIT } from '../../../code/type-families.js';
import { applyStep, needsSequence, type Pipeline, render, type Step } from './pipeline.js';
import { readPipeline } from './stages.js';
import { type Ending, readEnding } from './terminals.js';

const MESSAGE = "Use Kotlin's collection operators in place of a stream.";
const TERMINAL =
  /^(\w+Match|collect|to(List|Array)|count|sum|find(First|Any)|m(in|ax)|reduce|forEach\w*)$/;

export function checkStream(node: K.Call, context: RuleContext): void {
  const { facts, report } = context;
  checkAsserted(node, context);
  const last = asMethodCall(node);
  if (!last || !TERMINAL.test(last.name)) return;
  const whole = readPipeline(last.receiver, facts);
  const ending = whole && readEnding(whole, last, context);
  if (!whole || !ending) return;

  // Of a chain that took a line for each step, one step may be all that is left.
  const kept = ending.steps ?? whole.steps;
  const isShort = kept.length + Number(!ending.isCopy) <= 1;
  const placed = (step: Step): Step => (isShort ? { ...step, onNewLine: undefined } : step);
  const pipeline = { ...whole, steps: kept.map(placed) };
  const steps = [...pipeline.steps, ending.step];
  const isLazy = needsSequence(steps, context.isAssumed('kotlin-collections'));
  const reorders = !isLazy && needsSequence(steps, false);
  const value =
    asRepeat(node, pipeline, ending, context) ??
    finished(pipeline, { ...ending, step: placed(ending.step) }, isLazy);
  report({
    node,
    message: MESSAGE,
    fix: [replace(node, ending.finish?.(value) ?? value)],
    ...allRisks([
      ending.risk ?? {},
      assuming(
        'kotlin-collections',
        reorders && 'each step handles all elements before the next begins',
      ),
    ]),
  });
}

/** AssertJ makes a list of a stream before it looks at it. */
function checkAsserted(node: K.Call, { facts, report }: RuleContext): void {
  const [stream, ...others] = node.args.map(({ value }) => value);
  if (
    !stream ||
    others.length > 0 ||
    !/^org\.assertj\..*\.assertThat$/.test(qualifiedNameOf(node, facts))
  )
    return;
  const pipeline = readPipeline(stream, facts);
  if (!pipeline || pipeline.steps.length === 0) return;
  const list = finished(
    pipeline,
    { step: { name: 'toList' }, isCopy: true },
    needsSequence(pipeline.steps, false),
  );
  report({ node: stream, message: MESSAGE, fix: [replace(stream, list)] });
}

function finished(pipeline: Pipeline, { step, type, isCopy }: Ending, isLazy: boolean): K.Expr {
  const elements = render(pipeline, isLazy);
  const isNewList = pipeline.isFresh || pipeline.steps.some(({ name }) => name !== 'onEach');
  return isCopy && isNewList && !isLazy ? elements : applyStep(elements, step, isLazy, type);
}

function asRepeat(
  node: K.Call,
  { source, steps }: Pipeline,
  { step }: Ending,
  { facts }: RuleContext,
): K.Expr | undefined {
  if (steps.length > 0 || step.name !== 'forEach' || source.kind !== 'Infix') return undefined;
  if (intValue(source.left) !== 0 || isLibraryNameHidden('repeat', node, facts)) return undefined;
  const original = asMethodCall(node)?.args[0];
  const lambda = original?.kind === 'Lambda' ? passedTo('repeat', original, facts) : undefined;
  return lambda && libraryCall('kotlin.repeat', { args: [source.right], lambda, type: UNIT });
}
