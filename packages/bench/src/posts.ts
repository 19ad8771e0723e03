import { Prose } from "./prose.ts";
import type { Files } from "./workload.ts";

const TAGS = 50;

/** Posts of 3.7 KB: headings, lists, links, a quote and a code block, with two tags each. */
export function* posts(count: number, folder: string): Files {
  for (let number = 0; number < count; number++) yield [`${folder}/post-${number}.md`, post(number, count)];
}

export function frontMatter(number: number, prose: Prose): string {
  const tag = prose.below(TAGS);
  return `---
title: ${prose.title()}
date: ${new Date(Date.UTC(2000, 0, 1) + number * 3_600_000).toISOString().replace(".000", "")}
tags: [topic-${tag}, topic-${(tag + 1 + prose.below(TAGS - 1)) % TAGS}]
---
`;
}

export function post(number: number, count: number): string {
  const prose = new Prose(number);
  const link = (): string => `[${prose.words(2)}](/posts/post-${prose.below(count)}/)`;
  const list = (mark: (index: number) => string): string =>
    [0, 1, 2, 3].map((index) => `${mark(index)} ${prose.words(6)}`).join("\n");
  return `${frontMatter(number, prose)}${prose.paragraph(5)} See ${link()} and **${prose.words(2)}**.

## ${prose.title()}

${prose.paragraph(6)} It is *${prose.words(1)}*, as [${prose.words(2)}](https://example.org/${number}) says.

${list(() => "-")}

> ${prose.paragraph(2)}

## ${prose.title()}

${prose.paragraph(6)} Call \`${prose.words(1)}()\` first.

\`\`\`js
function total(items) {
  const sum = items.reduce((a, b) => a + b, ${number});
  return sum < 0 ? "none" : sum;
}
\`\`\`

### ${prose.title()}

${list((index) => `${index + 1}.`)}

${prose.paragraph(7)} More in ${link()}.

${prose.paragraph(7)}

${prose.paragraph(7)}
`;
}
