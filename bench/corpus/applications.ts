// The applications in apps/, and the ways in which each is converted.

export interface Application {
  readonly name: string;
  /** Its folder in apps/. */
  readonly folder: string;
  readonly convertsTests?: boolean;
  /** ktify gets an empty classpath. */
  readonly isBare?: boolean;
  /** Files that a real build generates, and that ktify therefore does not see. */
  readonly generated?: readonly string[];
  /** A build that already compiles Kotlin, in place of the set-up that ktify prints. */
  readonly pom?: string;
}

const LENDING = { folder: 'lending', convertsTests: true };
const NOTES = { folder: 'notes', generated: ['src/main/java/notes/R.java'] };

export const APPLICATIONS: readonly Application[] = [
  { name: 'lending', folder: 'lending' },
  { name: 'lending-tests', ...LENDING },
  { name: 'lending-bare', ...LENDING, isBare: true },
  { name: 'lending-all-open', ...LENDING, pom: 'pom-all-open.xml' },
  { name: 'notes', ...NOTES },
  { name: 'notes-bare', ...NOTES, isBare: true },
  { name: 'greenhouse', folder: 'greenhouse' },
  { name: 'greenhouse-bare', folder: 'greenhouse', isBare: true },
];
