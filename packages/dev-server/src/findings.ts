import type { Diagnostic } from "@kit/core";
import { lookUp } from "./lookup.ts";
import type { Session } from "./session.ts";

/** The likely mistakes of the page at a URL. While the site changes, there is no answer. */
export async function findingsAt(session: Session, url: string): Promise<Diagnostic[] | undefined> {
  const build = session.settled;
  if (!build?.hooks.has("findings")) return undefined;
  const { key } = build;
  const found = await lookUp(session, url);
  if (key !== session.settled?.key) return undefined;
  const page = found && "path" in found ? build.outputAt(found.path)?.page : undefined;
  const findings = page ? await build.hooks.pipe("findings", [], build, page) : [];
  const isError = ({ code, file, message }: Diagnostic): boolean =>
    session.errors.some((error) => error.code === code && error.file === file && error.message === message);
  return key === session.settled?.key ? findings.filter((finding) => !isError(finding)) : undefined;
}
