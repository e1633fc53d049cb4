/** The instructions that the null analysis treats one by one. */
export const Op = {
  aconstNull: 1,
  aload: 25,
  aload0: 42,
  astore: 58,
  astore0: 75,
  dup: 89,
  dup2X2: 94,
  swap: 95,
  iinc: 132,
  ifeq: 153,
  ifne: 154,
  ifAcmpne: 166,
  goto: 167,
  jsr: 168,
  ret: 169,
  tableswitch: 170,
  lookupswitch: 171,
  ireturn: 172,
  areturn: 176,
  return: 177,
  getstatic: 178,
  putstatic: 179,
  getfield: 180,
  putfield: 181,
  invokevirtual: 182,
  invokespecial: 183,
  invokestatic: 184,
  invokeinterface: 185,
  invokedynamic: 186,
  athrow: 191,
  checkcast: 192,
  instanceof: 193,
  wide: 196,
  multianewarray: 197,
  ifnull: 198,
  ifnonnull: 199,
  gotoW: 200,
  jsrW: 201,
} as const;

export interface StackEffect {
  /** In slots: a `long` or a `double` takes two. */
  readonly pops: number;
  readonly pushes: number;
  readonly operandBytes: number;
}

type Row = readonly [pops: number, pushes: number, operandBytes: number, opcodes: number[]];

const range = (first: number, last: number, step = 1): number[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

const ROWS: readonly Row[] = [
  // Constants
  [0, 0, 0, [0]],
  [0, 1, 0, [...range(2, 8), 11, 12, 13]],
  [0, 2, 0, [9, 10, 14, 15]],
  [0, 1, 1, [16, 18]],
  [0, 1, 2, [17, 19]],
  [0, 2, 2, [20]],
  // Primitive locals
  [0, 1, 1, [21, 23]],
  [0, 2, 1, [22, 24]],
  [0, 1, 0, [...range(26, 29), ...range(34, 37)]],
  [0, 2, 0, [...range(30, 33), ...range(38, 41)]],
  [1, 0, 1, [54, 56]],
  [2, 0, 1, [55, 57]],
  [1, 0, 0, [...range(59, 62), ...range(67, 70)]],
  [2, 0, 0, [...range(63, 66), ...range(71, 74)]],
  [0, 0, 2, [Op.iinc]],
  // Array elements
  [2, 1, 0, [46, 48, ...range(50, 53)]],
  [2, 2, 0, [47, 49]],
  [3, 0, 0, [79, 81, ...range(83, 86)]],
  [4, 0, 0, [80, 82]],
  // pop, pop2 and monitors
  [1, 0, 0, [87, 194, 195]],
  [2, 0, 0, [88]],
  // Arithmetic, negation, shifts and bits
  [2, 1, 0, [...range(96, 114, 2), ...range(120, 130, 2)]],
  [4, 2, 0, [...range(97, 115, 2), 127, 129, 131]],
  [1, 1, 0, [116, 118]],
  [2, 2, 0, [117, 119]],
  [3, 2, 0, [121, 123, 125]],
  // Conversions and comparisons
  [1, 2, 0, [133, 135, 140, 141]],
  [1, 1, 0, [134, 139, 145, 146, 147]],
  [2, 1, 0, [136, 137, 142, 144, 149, 150]],
  [2, 2, 0, [138, 143]],
  [4, 1, 0, [148, 151, 152]],
  // new, newarray, anewarray, arraylength and checkcast
  [0, 1, 2, [187]],
  [1, 1, 1, [188]],
  [1, 1, 2, [189]],
  [1, 1, 0, [190]],
  [0, 0, 2, [Op.checkcast]],
];

/** The instructions that only take and leave values of no interest. */
export const STACK_EFFECTS: ReadonlyMap<number, StackEffect> = new Map(
  ROWS.flatMap(([pops, pushes, operandBytes, opcodes]) =>
    opcodes.map((opcode) => [opcode, { pops, pushes, operandBytes }] as const),
  ),
);
