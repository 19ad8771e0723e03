import type { Page } from "@kit/core";
import type { Author } from "./options.ts";
import type { Xml } from "./xml.ts";

/** What a feed says of itself, in any format. Its URLs are absolute. */
export interface Feed {
  address: string;
  home: string;
  title: string;
  description: string | undefined;
  language: string | undefined;
  copyright: string | undefined;
  authors: Author[];
  image: string | undefined;
  icon: string | undefined;
  stylesheet: string | undefined;
  /** The elements that make it a podcast. */
  show?: Xml[];
}

/** A post, as a feed of any format holds it. Only `content` is markup, and its URLs are absolute. */
export interface Entry {
  post: Page;
  id: string;
  /** An episode may have no page. */
  address: string | undefined;
  title: string;
  published: Date;
  updated: Date;
  summary: string | undefined;
  content: string | undefined;
  authors: Author[];
  tags: string[];
  image: string | undefined;
  enclosure: Enclosure | undefined;
  /** The elements that make it a podcast's episode. */
  episode: Xml[] | undefined;
}

/** An episode's audio or video, as a feed describes it. */
export interface Enclosure {
  url: string;
  /** In bytes. */
  length: number;
  type: string;
  /** In whole seconds. */
  duration: number | undefined;
}
