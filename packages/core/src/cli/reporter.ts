import { styleText } from "node:util";
import type { Diagnostic } from "../base/error.ts";
import type { Timings } from "../base/profile.ts";
import { diagnose, withFrame } from "../input/diagnostics.ts";
import type { Result } from "../site/build-options.ts";

/** A build that ends sooner than this shows no progress line. */
const PROGRESS_AFTER = 500;
const MOST_WARNINGS = 20;

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Tells a person, or with `json` a program, how a build went. Faults and progress go to standard error. */
export class Reporter {
  readonly #quiet: boolean;
  readonly #json: boolean;
  #nextProgress: number | undefined;
  #progressShown = false;

  constructor({ quiet = false, json = false } = {}) {
    this.#quiet = quiet;
    this.#json = json;
  }

  /** Prints a line, unless the output is to be quiet or JSON. */
  say(line: string): void {
    this.#clearProgress();
    if (!this.#quiet && !this.#json) process.stdout.write(`${line}\n`);
  }

  readonly progress = (label: string, done: number, total: number): void => {
    if (!process.stderr.isTTY || this.#quiet || this.#json) return;
    const now = performance.now();
    this.#nextProgress ??= now + PROGRESS_AFTER;
    if (now < this.#nextProgress) return;
    this.#nextProgress = now + 80;
    this.#progressShown = true;
    process.stderr.write(`\r${label} ${done}/${total}\x1b[K`);
  };

  /** Prints a build's faults and its summary. `output` is the folder that it was written to, if it was. */
  result(result: Result, output?: string): void {
    const { ok, errors, warnings, pages, counts, profile, tallies } = result;
    if (this.#json) {
      const milliseconds = Math.round(result.milliseconds);
      process.stdout.write(
        `${JSON.stringify({ ok, counts, milliseconds, errors, warnings, pages, profile, tallies }, null, 2)}\n`,
      );
      return;
    }
    if (profile) process.stdout.write(profileText(profile) + talliesText(tallies ?? {}));
    for (const warning of warnings.slice(0, MOST_WARNINGS)) this.diagnostic(warning, "warning");
    if (warnings.length > MOST_WARNINGS) {
      process.stderr.write(`${warnings.length - MOST_WARNINGS} more warnings; --json lists them all.\n\n`);
    }
    for (const error of errors) this.diagnostic(error, "error");
    if (!ok) return void process.stderr.write(`The build failed with ${plural(errors.length, "error")}.\n`);
    const made = plural(counts.pages, "page") + (counts.files ? ` and ${plural(counts.files, "other file")}` : "");
    const notes = [
      output === undefined && "nothing written",
      counts.rendered < counts.pages && `${counts.rendered} rendered`,
      counts.unchanged && `${counts.unchanged} unchanged`,
      counts.removed && `${counts.removed} removed`,
      warnings.length && plural(warnings.length, "warning"),
    ].filter(Boolean);
    const time = `${(result.milliseconds / 1000).toFixed(2)} s`;
    this.say(
      `Built ${made}${output ? ` to ${output}` : ""} in ${time}${notes.length ? ` (${notes.join(", ")})` : ""}.`,
    );
    if (result.advice) this.say(result.advice);
  }

  /** @internal Prints a fault that stopped a command before it had a result. */
  fatal(error: Diagnostic): void {
    if (this.#json) process.stdout.write(`${JSON.stringify({ ok: false, errors: [error], warnings: [] }, null, 2)}\n`);
    else this.diagnostic(error, "error");
  }

  /** The same for anything thrown, with the lines of the site's file that it came from. */
  thrown(error: unknown, root = process.cwd()): Diagnostic {
    const diagnostic = withFrame(diagnose(error, root), root);
    this.fatal(diagnostic);
    return diagnostic;
  }

  diagnostic(diagnostic: Diagnostic, level: "error" | "warning"): void {
    const { code, message, file, line, column, plugin, page, frame, hint, count = 1 } = diagnostic;
    const others = count > 1 ? ` and ${plural(count - 1, "other page")}` : "";
    const lines = [
      `${paint(level === "error" ? "red" : "yellow", level)} ${paint("gray", `[${code}${plugin ? `, ${plugin}` : ""}]`)}`,
      message,
      frame && paint("gray", frame),
      page && page !== file && `While building ${page}${others}.`,
      hint && paint("cyan", hint),
    ].filter(Boolean);
    if (file) lines[0] += ` ${paint("bold", [file, line, line && column].filter(Boolean).join(":"))}`;
    this.#clearProgress();
    process.stderr.write(`${lines.join("\n").replaceAll("\n", "\n  ")}\n\n`);
  }

  #clearProgress(): void {
    if (this.#progressShown) process.stderr.write("\r\x1b[K");
    this.#progressShown = false;
    this.#nextProgress = undefined;
  }
}

function profileText({ stages, plugins, functions, pages }: Timings): string {
  const tables = { Stages: stages, Plugins: plugins, "Filters and shortcodes": functions, "Slowest pages": pages };
  const row = ({ name, milliseconds, calls }: Timings["pages"][number]): string =>
    `${milliseconds.toFixed(1).padStart(10)} ms  ${name}${calls > 1 ? ` (${calls} calls)` : ""}\n`;
  return Object.entries(tables).reduce(
    (text, [title, rows]) => (rows.length > 0 ? `${text}${title}\n${rows.map(row).join("")}\n` : text),
    "",
  );
}

function talliesText(tallies: Record<string, number>): string {
  const names = Object.keys(tallies).sort();
  const rows = names.map(
    (name) =>
      `${Math.round(tallies[name] ?? 0)
        .toString()
        .padStart(13)}  ${name}\n`,
  );
  return rows.length > 0 ? `Counts\n${rows.join("")}\n` : "";
}

function paint(style: "red" | "yellow" | "gray" | "cyan" | "bold", text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const coloured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stderr.isTTY);
  return coloured ? styleText(style, text, { validateStream: false }) : text;
}

declare module "../base/defined.ts" {
  interface Defined {
    Reporter: Reporter;
  }
}
