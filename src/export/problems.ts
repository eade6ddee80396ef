/** A fault in what the caller gave or in where it is written. Its message names the cause and the fix. */
export class ExportError extends Error {
  override name = 'ExportError';
}

/** Takes note of something that was drawn, but perhaps not as meant. */
export type Warn = (message: string) => void;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  ENOTDIR: 'a file stands where the path needs a folder',
  EEXIST: 'a file stands where the path needs a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** A file system error in plain words. */
export const fileFault = (error: unknown): string =>
  FILE_FAULTS[(error as { code?: string }).code ?? ''] ?? messageOf(error);

/** Runs `work`, and starts its error with the name of what it is about. */
export async function about<T>(subject: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ExportError) throw new ExportError(`${subject}: ${error.message}`, { cause: error });
    throw error;
  }
}

/** A `Warn` that passes each message on once. */
export function once(warn: Warn): Warn {
  const seen = new Set<string>();
  return (message) => {
    if (!seen.has(message)) warn(message);
    seen.add(message);
  };
}

export const emitWarning: Warn = (message) => process.emitWarning(message, 'FlatphoneWarning');
