import { applyColorReplacements } from "@shikijs/primitive";
import { EncodedTokenMetadata, Theme } from "@shikijs/vscode-textmate";
import type { ThemeRegistrationResolved } from "shiki";
import { escapeAttribute } from "./escape.ts";

/** A token's look in one theme: bits for its font, and numbers in the theme's list of colours. */
type Look = Pick<ReturnType<Theme["getDefaults"]>, "fontStyle" | "foregroundId" | "backgroundId">;

/** A token's look in all the themes. */
export interface Style {
  looks: Look[];
  /** Its number, spread over the two colours of a look, which is how the tokeniser carries it. */
  packed: Look;
  /** The opening of its `<span>`. */
  tag: string;
  /** Whether spaces before the token may join its span. */
  takesSpaces: boolean;
}

/** The tokeniser's list of scopes, from the innermost, with a note of ours. */
type Scopes = NonNullable<Parameters<Theme["match"]>[0]> & { known?: KnownScopes };

interface KnownScopes {
  style: Style;
  inner: Map<string, KnownScopes>;
}

const [ITALIC, BOLD, UNDERLINE, STRIKETHROUGH] = [1, 2, 4, 8];
const INHERITED_FONT = -1;
/** The tokeniser has nine bits for a colour, and 0 means that it is inherited. */
const COLOURS = 511;
/** How many lists of scopes are remembered. Grammars can put a block's own text in a scope's name. */
const MOST_KNOWN = 50_000;

/** Stands for all the themes before the tokeniser, so that one pass colours for them all, and each list of scopes is matched once. */
export class Palette {
  /** The opening of a block's `<pre>`. */
  readonly pre: string;
  readonly #sources: ThemeRegistrationResolved[];
  readonly #themes: Theme[];
  readonly #colours: string[][];
  readonly #styles: Style[] = [];
  readonly #stylesByLooks = new Map<string, Style>();
  readonly #root: KnownScopes;
  #known = 0;

  constructor(sources: ThemeRegistrationResolved[]) {
    this.#sources = sources;
    this.#themes = sources.map((source) => Theme.createFromRawTheme(source));
    this.#colours = this.#themes.map((theme) => theme.getColorMap());
    this.#root = { style: this.#styleFor(this.#themes.map((theme) => theme.getDefaults())), inner: new Map() };
    const names = [...(sources.length > 1 ? ["shiki-themes"] : []), ...sources.map(({ name }) => name)].join(" ");
    const style = `background-color:${this.#colour(sources.map(({ bg }) => bg))};color:${this.#colour(sources.map(({ fg }) => fg))}`;
    this.pre = `<pre class="shiki ${escapeAttribute(names)}" style="${escapeAttribute(style)}" tabindex="0">`;
  }

  /** Called by the tokeniser. */
  getDefaults(): Look {
    return this.#root.style.packed;
  }

  /** Called by the tokeniser, for each scope that it enters. */
  themeMatch(scopes: Scopes): Look {
    const outer = (scopes.parent as Scopes | null)?.known ?? this.#root;
    scopes.known = outer.inner.get(scopes.scopeName) ?? this.#learn(scopes, outer);
    return scopes.known.style.packed;
  }

  /** The style of a token that the tokeniser gave. */
  styleOf(metadata: number): Style {
    const low = EncodedTokenMetadata.getForeground(metadata) - 1;
    return this.#styles[(EncodedTokenMetadata.getBackground(metadata) - 1) * COLOURS + low] as Style;
  }

  #learn(scopes: Scopes, outer: KnownScopes): KnownScopes {
    const looks = outer.style.looks.map((inherited, index) => {
      const own = this.#themes[index]?.match(scopes) ?? inherited;
      return {
        fontStyle: own.fontStyle === INHERITED_FONT ? inherited.fontStyle : own.fontStyle,
        foregroundId: own.foregroundId || inherited.foregroundId,
        backgroundId: own.backgroundId || inherited.backgroundId,
      };
    });
    if (++this.#known % MOST_KNOWN === 0) this.#root.inner.clear();
    const known = { style: this.#styleFor(looks), inner: new Map() };
    outer.inner.set(scopes.scopeName, known);
    return known;
  }

  #styleFor(looks: Look[]): Style {
    const key = looks.map((look) => `${look.fontStyle} ${look.foregroundId} ${look.backgroundId}`).join();
    const found = this.#stylesByLooks.get(key);
    if (found) return found;
    const number = this.#styles.length;
    const colour = this.#colour(looks.map(({ foregroundId }, index) => this.#colours[index]?.[foregroundId] ?? ""));
    const style: Style = {
      looks,
      packed: { fontStyle: 0, foregroundId: (number % COLOURS) + 1, backgroundId: Math.floor(number / COLOURS) + 1 },
      tag: `<span style="${escapeAttribute(`color:${colour}${fontRules(looks)}`)}">`,
      takesSpaces: looks.length > 1 || !looks.some(({ fontStyle }) => fontStyle & (UNDERLINE | STRIKETHROUGH)),
    };
    this.#styles.push(style);
    this.#stylesByLooks.set(key, style);
    return style;
  }

  /** One CSS colour, from one for each theme. */
  #colour(each: string[]): string {
    const real = each.map((colour, index) => applyColorReplacements(colour, this.#sources[index]?.colorReplacements));
    return real.length > 1 ? `light-dark(${real.join(", ")})` : String(real[0]);
  }
}

/** Only a colour can follow the colour scheme, so the font is the first theme's. */
function fontRules(looks: Look[]): string {
  const [first = {}, second = {}] = looks.map(({ fontStyle }) => {
    const lines = [fontStyle & UNDERLINE && "underline", fontStyle & STRIKETHROUGH && "line-through"].filter(Boolean);
    return {
      ...(fontStyle & ITALIC && { "font-style": "italic" }),
      ...(fontStyle & BOLD && { "font-weight": "bold" }),
      ...(lines.length > 0 && { "text-decoration": lines.join(" ") }),
    } as Record<string, string>;
  });
  return Object.keys({ ...first, ...second })
    .map((name) => `;${name}:${first[name] ?? "inherit"}`)
    .join("");
}
