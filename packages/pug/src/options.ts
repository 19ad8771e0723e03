export interface Options {
  /** The doctype that a template with none of its own is written for. */
  doctype?: string;
  /** Pug filters, for `:name` blocks. They run when a template is compiled. */
  filters?: Record<string, (text: string, options: Record<string, unknown>) => string>;
}
