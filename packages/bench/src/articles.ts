import { fence } from "./code.ts";
import { Prose } from "./prose.ts";

/** What a sentence may end with. */
const INLINES: ((prose: Prose) => string)[] = [
  (prose) => `\`${prose.words(1)}::${prose.words(1)}<T>()\``,
  (prose) => `\`--${prose.words(1)}\``,
  (prose) => `**${prose.words(2)}**`,
  (prose) => `_${prose.words(2)}_`,
  (prose) => `[${prose.words(3)}](https://example.org/${prose.words(1)}?page=${prose.below(99)}&sort=new)`,
  (prose) => `[${prose.words(2)}](/posts/post-${prose.below(100)}/ "${prose.words(3)}")`,
  (prose) => `[${prose.words(2)}][ref-${prose.below(3)}]`,
  (prose) => `it's "${prose.words(2)}" — ${prose.words(1)} & ${prose.words(1)}`,
  (prose) => `<kbd>${prose.words(1)}</kbd>&nbsp;\\*`,
  (prose) => `https://example.net/${prose.words(1)} ~~${prose.words(1)}~~`,
];

function sentence(prose: Prose): string {
  const plain = prose.paragraph(1);
  return prose.below(3) ? plain : `${plain.slice(0, -1)} ${prose.pick(INLINES)(prose)}.`;
}

/** Some people wrap their lines, and leave a space at the end of one. */
function paragraph(prose: Prose): string {
  return Array.from({ length: 3 + prose.below(5) }, () => sentence(prose)).join(prose.pick([" ", "\n", " \n"]));
}

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** What may follow a section's paragraphs. */
const BLOCKS: ((prose: Prose) => string)[] = [
  (prose) => lines(4, () => `- ${sentence(prose)}`),
  (prose) => lines(3, () => `* ${sentence(prose)}\n\t* ${prose.words(5)}`),
  (prose) => lines(3, (index) => `${index + 1}. ${sentence(prose)}\n\n   ${sentence(prose)}\n`),
  (prose) => `> ${sentence(prose)}\n>\n> ${sentence(prose)}`,
  (prose) => `![${prose.words(4)}](/images/${prose.words(1)}.png)`,
  (prose) => `| Name | Meaning | Size |\n|:--|---|--:|\n${lines(4, () => row(prose))}`,
  (prose) =>
    `<figure>\n  <img src="/images/${prose.words(1)}.jpg" alt="${prose.words(3)}">\n  <figcaption>${prose.title()}</figcaption>\n</figure>`,
  (prose) => `<details>\n<summary>${prose.title()}</summary>\n\n${sentence(prose)}\n\n</details>`,
  (prose) => `<!-- ${prose.words(4)} -->\n\n---`,
];

const row = (prose: Prose): string => `| \`${prose.words(1)}\` | ${prose.words(6)} | ${prose.below(500)} |`;

/** The body of a technical post, of 8 KB on average, with the mix of syntax that people write. */
export function article(number: number): string {
  // Neighbouring seeds start alike.
  const prose = new Prose(new Prose(number).below(2 ** 20) + number);
  const parts = [paragraph(prose)];
  const hasCode = prose.below(3) === 0;
  for (let sections = 2 + prose.below(9); sections > 0; sections--) {
    parts.push(`${prose.pick(["##", "##", "###"])} ${prose.title()}`, paragraph(prose), paragraph(prose));
    if (hasCode && prose.below(3)) parts.push(fence(prose));
    parts.push(prose.pick(BLOCKS)(prose));
  }
  if (prose.below(8) === 0) parts.push(`${sentence(prose)}[^1]`, `[^1]: ${sentence(prose)}`);
  parts.push(lines(3, (index) => `[ref-${index}]: https://example.org/${number}/${prose.words(1)}`));
  return `${parts.join("\n\n")}\n`;
}
