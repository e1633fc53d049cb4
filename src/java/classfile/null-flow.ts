// Follows null constants and call results through one method's bytecode to its `areturn`s.
import { ByteReader, FormatError } from './bytes.js';
import type { ConstantPool, MemberReference } from './constant-pool.js';
import { parameterDescriptors, resultDescriptor, returnsReference } from './descriptors.js';
import { Op, STACK_EFFECTS } from './opcodes.js';

/** Bounds the time that one method can take. What was found until then stands. */
const WORK_LIMIT = 2_000_000;
const NULL_CONSTANT = 1n;
const FIRST_CONDITIONAL_ON_TWO = 159;

/** Copies of a value are one object, so a null test of one copy clears them all. */
interface Value {
  /** Bit 0 is a null constant; bit `n + 1` is the result of callee `n`. */
  readonly origins: bigint;
  /** For the result of `instanceof`: the value that is not null when this one is true. */
  readonly proves?: Value;
}

const PLAIN: Value = { origins: 0n };

interface Frame {
  readonly locals: Value[];
  readonly stack: Value[];
}

export interface ReturnedValues {
  readonly nullConstant: boolean;
  /** The methods of the same class whose result is returned, as name and descriptor. */
  readonly callees: readonly string[];
}

export function traceReturns(code: ByteReader, pool: ConstantPool, owner: string): ReturnedValues {
  return new NullFlow(code, pool, owner).run();
}

class NullFlow {
  private readonly code: ByteReader;
  private readonly handlers: { start: number; end: number; target: number }[];
  private readonly entries = new Map<number, Frame>();
  private readonly pending = new Set<number>();
  private readonly callees = new Map<string, bigint>();
  private frame: Frame = { locals: [], stack: [] };
  private returned = 0n;
  private work = 0;

  constructor(
    attribute: ByteReader,
    private readonly pool: ConstantPool,
    private readonly owner: string,
  ) {
    attribute.skip(4);
    this.code = new ByteReader(attribute.take(attribute.u4()));
    this.handlers = attribute.list(() => {
      const handler = { start: attribute.u2(), end: attribute.u2(), target: attribute.u2() };
      attribute.skip(2);
      return handler;
    });
  }

  run(): ReturnedValues {
    this.flowTo(0, this.frame);
    for (const start of this.pending) {
      this.pending.delete(start);
      this.frame = without(this.entries.get(start) ?? this.frame, PLAIN);
      this.code.position = start;
      while (this.work++ < WORK_LIMIT && this.step());
    }
    const returnedCallees = [...this.callees].filter(([, bit]) => this.returned & bit);
    return {
      nullConstant: (this.returned & NULL_CONSTANT) !== 0n,
      callees: returnedCallees.map(([key]) => key),
    };
  }

  /** Runs one instruction, and tells whether the next one follows directly. */
  private step(): boolean {
    const at = this.code.position;
    this.work += this.handlers.length;
    for (const { start, end, target } of this.handlers) {
      if (at < start || at >= end) continue;
      this.flowTo(target, { locals: this.frame.locals, stack: [PLAIN] });
    }
    const isWide = this.code.bytes[at] === Op.wide;
    if (isWide) this.code.skip(1);
    const opcode = this.code.u1();
    const effect = STACK_EFFECTS.get(opcode);
    if (effect) {
      this.code.skip(effect.operandBytes * (isWide ? 2 : 1));
      this.replace(effect.pops, effect.pushes);
      return true;
    }
    if (this.moveValue(opcode, isWide) || this.useMember(opcode)) return true;
    this.transferControl(opcode, at);
    return false;
  }

  private moveValue(opcode: number, isWide: boolean): boolean {
    const { locals, stack } = this.frame;
    const slot = (general: number, first: number): number => {
      if (opcode !== general) return opcode - first;
      return isWide ? this.code.u2() : this.code.u1();
    };
    if (opcode === Op.aconstNull) {
      stack.push({ origins: NULL_CONSTANT });
    } else if (opcode === Op.aload || (opcode >= Op.aload0 && opcode < Op.aload0 + 4)) {
      stack.push(locals[slot(Op.aload, Op.aload0)] ?? PLAIN);
    } else if (opcode === Op.astore || (opcode >= Op.astore0 && opcode < Op.astore0 + 4)) {
      locals[slot(Op.astore, Op.astore0)] = this.pop();
    } else if (opcode >= Op.dup && opcode <= Op.dup2X2) {
      const copied = opcode - Op.dup < 3 ? 1 : 2;
      const skipped = (opcode - Op.dup) % 3;
      stack.splice(-(copied + skipped), 0, ...stack.slice(-copied));
    } else if (opcode === Op.swap) {
      stack.push(this.pop(), this.pop());
    } else if (opcode === Op.instanceof) {
      this.code.skip(2);
      stack.push({ origins: 0n, proves: this.pop() });
    } else if (opcode === Op.multianewarray) {
      this.code.skip(2);
      this.replace(this.code.u1(), 1);
    } else {
      return false;
    }
    return true;
  }

  private useMember(opcode: number): boolean {
    if (opcode < Op.getstatic || opcode > Op.invokedynamic) return false;
    const member = this.pool.member(this.code.u2());
    if (opcode >= Op.invokevirtual) {
      this.invoke(opcode, member);
      return true;
    }
    const size = slotsOf(member.descriptor);
    const receivers = opcode >= Op.getfield ? 1 : 0;
    if (opcode === Op.getstatic || opcode === Op.getfield) this.replace(receivers, size);
    else this.replace(receivers + size, 0);
    return true;
  }

  private invoke(opcode: number, { owner, name, descriptor }: MemberReference): void {
    if (opcode >= Op.invokeinterface) this.code.skip(2);
    for (const parameter of parameterDescriptors(descriptor)) this.replace(slotsOf(parameter), 0);
    if (opcode !== Op.invokestatic && opcode !== Op.invokedynamic) {
      const receiver = this.pop();
      if (receiver.origins) this.frame = without(this.frame, receiver);
    }
    if (owner === this.owner && returnsReference(descriptor)) {
      const origins = this.callees.get(name + descriptor) ?? 2n << BigInt(this.callees.size);
      this.callees.set(name + descriptor, origins);
      this.frame.stack.push({ origins });
    } else {
      this.replace(0, slotsOf(resultDescriptor(descriptor)));
    }
  }

  private transferControl(opcode: number, at: number): void {
    const { code } = this;
    if (opcode === Op.areturn) {
      this.returned |= this.pop().origins;
    } else if (opcode === Op.goto || opcode === Op.gotoW) {
      this.flowTo(at + (opcode === Op.goto ? code.s2() : code.s4()), this.frame);
    } else if (opcode === Op.jsr || opcode === Op.jsrW) {
      // The `finally` blocks of very old compilers: go on as if they changed nothing.
      code.skip(opcode === Op.jsr ? 2 : 4);
      this.flowTo(code.position, this.frame);
    } else if (opcode === Op.tableswitch || opcode === Op.lookupswitch) {
      this.switchOn(opcode, at);
    } else if (isConditional(opcode)) {
      this.branch(opcode, at + code.s2());
    } else if (opcode !== Op.athrow && !(opcode >= Op.ret && opcode <= Op.return)) {
      throw new FormatError(`it has the unknown instruction ${opcode}`);
    }
  }

  private branch(opcode: number, target: number): void {
    const tested = this.pop();
    if (opcode >= FIRST_CONDITIONAL_ON_TWO && opcode <= Op.ifAcmpne) this.pop();
    const notNullWhen = (nullTest: number, zeroTest: number): Value => {
      if (opcode === nullTest) return tested;
      return (opcode === zeroTest && tested.proves) || PLAIN;
    };
    this.flowTo(target, without(this.frame, notNullWhen(Op.ifnonnull, Op.ifne)));
    this.flowTo(this.code.position, without(this.frame, notNullWhen(Op.ifnull, Op.ifeq)));
  }

  private switchOn(opcode: number, at: number): void {
    const { code } = this;
    this.pop();
    code.skip(-code.position & 3);
    this.flowTo(at + code.s4(), this.frame);
    const first = code.s4();
    let count = opcode === Op.tableswitch ? code.s4() - first + 1 : first;
    for (; count > 0 && this.work < WORK_LIMIT; count--) {
      if (opcode === Op.lookupswitch) code.skip(4);
      this.flowTo(at + code.s4(), this.frame);
    }
  }

  private flowTo(target: number, frame: Frame): void {
    if (target < 0) throw new FormatError('a jump leaves its method');
    this.work += 1 + frame.locals.length + frame.stack.length;
    if (this.work > WORK_LIMIT) return;
    const entry = this.entries.get(target);
    if (!entry) {
      this.entries.set(target, without(frame, PLAIN));
      this.pending.add(target);
      return;
    }
    if (entry.stack.length !== frame.stack.length) {
      throw new FormatError('two paths through a method leave different stacks');
    }
    const grew = [merge(entry.locals, frame.locals), merge(entry.stack, frame.stack)];
    if (grew.includes(true)) this.pending.add(target);
  }

  private pop(): Value {
    const value = this.frame.stack.pop();
    if (!value) throw new FormatError('an instruction finds its stack empty');
    return value;
  }

  private replace(pops: number, pushes: number): void {
    for (let count = 0; count < pops; count++) this.pop();
    for (let count = 0; count < pushes; count++) this.frame.stack.push(PLAIN);
  }
}

function isConditional(opcode: number): boolean {
  if (opcode === Op.ifnull || opcode === Op.ifnonnull) return true;
  return opcode >= Op.ifeq && opcode <= Op.ifAcmpne;
}

function slotsOf(descriptor: string): number {
  if (descriptor === 'V') return 0;
  return descriptor === 'J' || descriptor === 'D' ? 2 : 1;
}

/** A copy of the frame in which `cleared` is known not to be null. */
function without(frame: Frame, cleared: Value): Frame {
  const clear = (value: Value): Value => (value === cleared ? PLAIN : value);
  return { locals: frame.locals.map(clear), stack: frame.stack.map(clear) };
}

function merge(into: Value[], from: readonly Value[]): boolean {
  let grew = false;
  from.forEach((value, slot) => {
    const known = into[slot]?.origins ?? 0n;
    if ((known | value.origins) === known) return;
    into[slot] = { origins: known | value.origins };
    grew = true;
  });
  return grew;
}
