/** A heading, or a table row or list item that starts with a link to a page of docs/. */
const ENTRY = /^#+ (.+)|^[|*-] \[([^\]]+)\]\((docs\/[^)#]+\.md)\)/gm;

/**
 * The pages of docs/ have the order and the labels that the README lists them with, grouped by its headings. Any that it
 * does not list follow, and then the packages and the starters.
 */
export function sidebarOf(readme, { docs, starters, packages }) {
  const groups = [];
  const unlisted = new Set(docs);
  for (const [, heading, title, url] of readme.replace(/^```.*?^```/gms, "").matchAll(ENTRY)) {
    if (heading) groups.push({ title: heading, children: [] });
    else if (unlisted.delete(url)) groups.at(-1).children.push({ title: title.replaceAll("`", ""), url });
  }
  return [
    { title: "Introduction", url: "README.md" },
    ...groups,
    { title: "More", children: [...unlisted] },
    { title: "Starters", children: starters.map((url) => ({ title: url.split("/")[1], url })) },
    { title: "Packages", children: packages },
  ];
}
