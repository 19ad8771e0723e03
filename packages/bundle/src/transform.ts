import { createHash } from "node:crypto";
import { posix } from "node:path";
import { after, type Build, type Data, explaining, inTurn, KitError, type Maybe, type Page } from "@kit/core";
import type { Bundle } from "./bundles.ts";
import type { Rules } from "./rules.ts";

/** Most pages share their bundles, and looking one up is much cheaper than hashing it. */
function hashOf(code: string, build: Build): string {
  const known = build.value("the hashes of bundles", () => new Map<string, string>()).get();
  let hash = known.get(code);
  if (hash === undefined) {
    hash = createHash("sha256").update(code).digest("base64url");
    known.set(code, hash);
  }
  return hash;
}

/** A bundle's code after its transforms. Pages share the result, unless a transform looked at the page. */
export function transformed(code: string, bundle: Bundle, buckets: string[], page: Page, rules: Rules): Maybe<string> {
  if (bundle.transforms.length === 0) return code;
  const run = (): Maybe<{ code: string; onlyFor?: string }> => {
    const result: { code: string; onlyFor?: string } = { code };
    const context = {
      type: bundle.name,
      buckets,
      get page(): Data {
        result.onlyFor = page.id;
        return page.data.page as Data;
      },
    };
    const keep = (changed: unknown): void => {
      if (changed instanceof Uint8Array) result.code = Buffer.from(changed).toString();
      else result.code = typeof changed === "string" ? changed : rules.fromOtherResult(changed);
    };
    const done = explaining(
      () => inTurn(bundle.transforms, (transform) => after(transform.call(context, result.code), keep)),
      (error) => explain(error, bundle),
    );
    return after(done, () => result);
  };
  const { build } = page;
  const shared = build.value(`the ${bundle.name} bundle ${hashOf(code, build)} (${buckets})`, run);
  return after(shared.wait(), (result) =>
    (result.onlyFor ?? page.id) === page.id ? result.code : after(run(), (own) => own.code),
  );
}

function explain(error: unknown, { name }: Bundle): unknown {
  if (error instanceof KitError) return error;
  const message = `A transform of the bundle "${name}" failed: ${(error as Error | undefined)?.message ?? error}`;
  return new KitError("bundle-transform-failed", message, { cause: error });
}

/** Puts code in a file that is named after it, and gives that file's URL, without the path prefix. */
export function publish(code: string, { toFileDirectory, outputFileExtension }: Bundle, build: Build): string {
  const name = `${hashOf(code, build).slice(0, 10)}.${outputFileExtension.replace(/^\./, "")}`;
  const path = posix.join("/", toFileDirectory, name);
  build.emit({ path, content: code });
  return path;
}
