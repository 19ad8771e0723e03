interface Entry {
  message: string;
  type?: "log" | "info" | "warn" | "error";
  prefix?: string;
  force?: boolean;
}

/** `eleventyConfig.logger`, which plugins print through. */
export class Logger {
  isVerbose = true;
  #target: Pick<Console, NonNullable<Entry["type"]>> | false = console;

  /** Prints through another console, or with `false` not at all. */
  overrideLogger(target: Console | false): void {
    this.#target = target;
  }

  isLoggingEnabled(): boolean {
    return this.isVerbose && this.#target !== false;
  }

  logWithOptions({ message, type = "log", prefix = "[11ty]", force }: Entry): void {
    if (this.#target && (force || this.isVerbose)) this.#target[type](String(message).replace(/^/gm, `${prefix} `));
  }

  message(message: string, type?: Entry["type"], _colour?: string, force?: boolean, prefix?: string): void {
    this.logWithOptions({ message, type, force, prefix });
  }

  log(message: string): void {
    this.logWithOptions({ message });
  }

  forceLog(message: string): void {
    this.logWithOptions({ message, force: true });
  }

  info(message: string): void {
    this.logWithOptions({ message, type: "warn" });
  }

  warn(message: string): void {
    this.logWithOptions({ message, type: "warn" });
  }

  error(message: string): void {
    this.logWithOptions({ message, type: "error" });
  }
}
