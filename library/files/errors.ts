import { getSystemErrorMap } from 'node:util';
import { Refusal } from '../../verifier/refusal.ts';

/** Words a system error for the user. Other errors pass unchanged. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  const description = getSystemErrorMap().get(errno)?.[1] ?? syscall;
  return new Refusal('error', `cannot ${action}: ${description}`);
}
