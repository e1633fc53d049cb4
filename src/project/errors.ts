import type { Diagnostic } from '../text/diagnostic.js';

/** The command cannot run. Its message is shown as it is, and the exit code is 2. */
export class CommandError extends Error {}

/** One file cannot be read. The others go on. */
export class InputError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it already exists',
  EFBIG: 'the file is too large',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Why a system call failed, in plain words. */
export function reasonFor(error: unknown): string {
  const known = SYSTEM_REASONS[errorCode(error) ?? ''];
  return known ?? (error instanceof Error ? error.message : String(error));
}

/** A warning about the run, with no place in a file. */
export function generalWarning(message: string): Diagnostic {
  return { file: '', line: 0, column: 0, message };
}
