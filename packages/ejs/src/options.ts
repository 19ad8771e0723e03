export interface Options {
  /** The character inside the brackets of a tag. */
  delimiter?: string;
  /** The bracket that opens a tag. */
  openDelimiter?: string;
  /** The bracket that closes a tag. */
  closeDelimiter?: string;
}
