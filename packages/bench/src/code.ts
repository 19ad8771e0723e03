import type { Prose } from "./prose.ts";

/** Pieces of code in each language. `NAME`, `TYPE`, `TEXT` and `NUM` are filled in afresh at each place. */
const PIECES: Record<string, string[]> = {
  js: [
    'import { NAME, NAME } from "./NAME.js";',
    "// TEXT\nconst NAME = NAME.filter((item) => item.NAME > NUM).map(({ NAME }) => NAME);",
    'export async function NAME(NAME, options = {}) {\n  const response = await fetch("/api/NAME/" + options.NAME);\n  if (!response.ok) {\n    throw new TYPE("TEXT");\n  }\n  return response.NAME ?? NUM;\n}',
    'document.querySelector(".NAME").addEventListener("click", (event) => {\n  NAME(event.target, /^NAME-\\d+$/);\n});',
  ],
  jsx: [
    'function TYPE({ NAME, NAME }) {\n  const [NAME, NAME] = useState(NUM);\n  return (\n    <TYPE style={{ width: NUM }} onClick={() => NAME("NAME")}>\n      TEXT {NAME}\n    </TYPE>\n  );\n}',
  ],
  ts: [
    "interface TYPE<T> {\n  NAME: string;\n  NAME?: TYPE<T>[];\n}",
    'export class TYPE extends TYPE {\n  private NAME = new Map<string, TYPE>();\n\n  NAME(NAME: number): TYPE | undefined {\n    return this.NAME.get("NAME");\n  }\n}',
  ],
  rust: [
    "use std::NAME::{TYPE, TYPE};",
    "/// TEXT\n#[derive(Debug, Clone)]\npub struct TYPE<'a> {\n    NAME: &'a str,\n    NAME: Option<TYPE>,\n}",
    'fn NAME(NAME: &mut Vec<TYPE>) -> Result<u32, TYPE> {\n    let NAME = NAME.iter().map(|x| x.NAME * NUM).sum();\n    match NAME(NAME)? {\n        Some(NAME) => println!("TEXT {}", NAME),\n        None => return Err(TYPE::TYPE),\n    }\n    Ok(NUM)\n}',
  ],
  python: [
    "from NAME import TYPE, NAME",
    'def NAME(NAME, NAME=NUM):\n    """TEXT."""\n    for NAME in range(NUM):\n        print(f"TEXT {NAME}")\n    return [x.NAME for x in NAME if x]',
  ],
  go: [
    'func TYPE(NAME string) (*TYPE, error) {\n\tNAME, err := NAME.TYPE(NAME, NUM)\n\tif err != nil {\n\t\treturn nil, fmt.Errorf("TEXT: %w", err)\n\t}\n\treturn &TYPE{TYPE: NAME}, nil\n}',
  ],
  bash: ["npm install --save-dev NAME", '# TEXT\ncd NAME && ./NAME --NAME "$HOME/NAME" | grep NAME > NAME.log'],
  css: [
    ".NAME > a:hover {\n  margin: NUMpx auto;\n  color: var(--NAME, #1f7a5c);\n}",
    "@media (min-width: NUMpx) {\n  .NAME {\n    grid-template-columns: repeat(NUM, 1fr);\n  }\n}",
  ],
  html: ['<section class="NAME" id="NAME">\n  <h2>TEXT</h2>\n  <a href="/NAME/">TEXT</a>\n</section>'],
  json: ['{\n  "NAME": "TEXT",\n  "NAME": [NUM, NUM],\n  "NAME": { "NAME": true }\n}'],
  yaml: ['NAME:\n  NAME: TEXT\n  NAME:\n    - "NAME"\n    - NAME: NUM'],
  toml: ['[NAME]\nNAME = "TEXT"\nNAME = { version = "NUM", features = ["NAME"] }'],
  "": ["error: TEXT\n  at NAME.NAME:NUM"],
};

/** The languages that people write most come more often. */
const LANGUAGES = [...Object.keys(PIECES), "js", "js", "rust", "rust", "bash", "css"];

/** A fenced block of made-up code, of about ten lines. */
export function fence(prose: Prose): string {
  const language = prose.pick(LANGUAGES);
  const fillers: Record<string, () => string> = {
    NAME: () => prose.words(2).replace(/ (.)/, (_, first: string) => first.toUpperCase()),
    TYPE: () => prose.words(2).replace(/(?:^| )(.)/g, (_, first: string) => first.toUpperCase()),
    TEXT: () => prose.words(3 + prose.below(4)),
    NUM: () => String(prose.below(1000)),
  };
  const pieces = Array.from({ length: 1 + prose.below(3) }, () => prose.pick(PIECES[language] ?? []));
  const code = pieces.join("\n\n").replace(/NAME|TYPE|TEXT|NUM/g, (slot) => fillers[slot]?.() ?? slot);
  return `\`\`\`${language}\n${code}\n\`\`\``;
}
