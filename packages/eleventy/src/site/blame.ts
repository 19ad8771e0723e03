import { explaining, KitError, type Maybe } from "@kit/core";

/** Runs one of the site's functions, and says `what` it is if it fails. */
export function blaming<T>({ code, what }: { code: string; what: string }, work: () => Maybe<T>): Maybe<T> {
  return explaining(work, (error) => {
    if (error instanceof KitError) return error;
    return new KitError(code, `${what} failed: ${KitError.from(error).message}`, { cause: error });
  });
}
