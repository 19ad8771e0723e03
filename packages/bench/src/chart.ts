import type { Row } from "./measure.ts";

const WIDTH = 640;
const LEFT = 124;
const LINE = 26;

/** A bar chart of times, with a scale for each workload. */
export function chart(workloads: [title: string, rows: Row[]][]): string {
  const parts: string[] = [];
  let top = 0;
  for (const [title, rows] of workloads) {
    top += LINE + 6;
    parts.push(`<text x="12" y="${top}" font-weight="600">${title}</text>`);
    const slowest = Math.max(...rows.map(({ seconds }) => seconds));
    for (const { name, seconds } of rows) {
      top += LINE;
      const width = Math.round(((WIDTH - LEFT - 70) * seconds) / slowest);
      parts.push(
        `<text x="12" y="${top}">${name}</text>`,
        `<rect x="${LEFT}" y="${top - 14}" width="${width}" height="18" rx="2" fill="${name.startsWith("Kit") ? "#1f7a5c" : "#9aa3ad"}"/>`,
        `<text x="${LEFT + width + 8}" y="${top}">${seconds.toFixed(2)} s</text>`,
      );
    }
    top += 8;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${top + 12}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="14" fill="#1c2127">
<title>The time of a cold build with each generator</title>
<rect width="100%" height="100%" rx="6" fill="#f6f8fa"/>
${parts.join("\n")}
</svg>
`;
}
