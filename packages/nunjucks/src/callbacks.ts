import { attempt, drive, isPromise, type Maybe, type Steps } from "@kit/core";

type Done = (error: unknown, value?: unknown) => void;

/** The result of something that answers through a callback: at once, if that is when it answers. */
export function withCallback(start: (done: Done) => unknown): Maybe<unknown> {
  let outcome: [error: unknown, value: unknown] | undefined;
  let done: Done = (error, value) => {
    outcome ??= [error, value];
  };
  const started = start((error, value) => done(error, value));
  if (outcome?.[0]) throw outcome[0];
  if (outcome) return outcome[1];
  return new Promise((resolve, reject) => {
    done = (error, value) => (error ? reject(error) : resolve(value));
    if (isPromise(started)) started.then(undefined, reject);
  });
}

/**
 * Calls an extension with a function for each of its bodies. It may ask for a body's text at once although that has to
 * be waited for; it is then stopped, and called again when the text is there.
 */
export function callExtension(
  call: (...rest: unknown[]) => unknown,
  bodies: ((() => Steps<string>) | null)[],
  byCallback: boolean,
): Maybe<unknown> {
  const texts: string[] = [];
  const run = (): Maybe<unknown> => {
    let asked = 0;
    let waiting: Promise<unknown> | undefined;
    const render = (body: () => Steps<string>, done?: Done): string | undefined => {
      const turn = asked++;
      const text = texts[turn] ?? drive(body());
      if (!isPromise(text)) {
        texts[turn] = text;
        done?.(null, text);
        return text;
      }
      if (done) return void text.then((whole) => done(null, whole), done);
      waiting = text.then((whole) => Reflect.set(texts, turn, whole));
      throw waiting;
    };
    const functions = bodies.map((body) => body && ((done?: Done) => render(body, done)));
    try {
      const result = byCallback ? withCallback((done) => call(...functions, done)) : call(...functions);
      if (!waiting) return result;
      if (isPromise(result)) result.catch(() => {});
    } catch (error) {
      if (!waiting) throw error;
    }
    return (waiting as Promise<unknown>).then(run);
  };
  return attempt(run);
}
