import { posix } from "node:path";

const CODE = /(?:^|\/)LICENSE$|\.(?:[cm]?[jt]sx?|json|ya?ml|css|njk|sh|txt)$|^\.ci\/run$/;

/** Gives a page to each file of code, and each folder with no README, that these pages link to. */
export default function sourcePages(pages) {
  return {
    name: "source-pages",
    setup(core) {
      core.on("start", (build) => {
        const linked = pages.flatMap((page) =>
          Array.from(build.files.text(page).matchAll(/\]\(([^)\s]+)\)/g), ([, href]) => sourceAt(href, page, build)),
        );
        for (const path of new Set(linked.filter(Boolean))) {
          const data = { title: path, permalink: urlOf(path), hidden: true, search: false };
          build.addPage(`${urlOf(path).slice(1)}index.md`, contentOf(path, build), data);
        }
      });
      const relink = (link, { source, build }) => {
        const path = sourceAt(link.get("href") ?? "", source.path, build);
        if (path) link.set("href", urlOf(path));
      };
      core.html("a", relink, { before: "links" });
    },
  };
}

/** Many hosts serve nothing whose name starts with a dot. */
const urlOf = (path) => `/source/${path.replace(/(^|\/)\./g, "$1")}/`;

/** The path that a link names, if that needs a page made for it. */
function sourceAt(href, page, { files }) {
  if (/^(?:[/#]|\w+:|$)/.test(href)) return undefined;
  const path = posix.join(posix.dirname(page), href.replace(/\/?(?:#.*)?$/, ""));
  const kind = files.kind(path);
  return (kind === "file" ? CODE.test(path) : kind && !files.kind(`${path}/README.md`)) ? path : undefined;
}

function contentOf(path, { files }) {
  if (files.kind(path) === "file") {
    const language = /\.(\w+)$/.exec(path)?.[1] ?? "txt";
    const fence = "`".repeat(8);
    return `${fence}${language}\n${files.text(path).trimEnd()}\n${fence}`;
  }
  const names = [...files.entries(path).keys()].filter((name) => !/^(?:\.|dist$|node_modules$)/.test(name));
  const item = (name) => (files.kind(`${path}/${name}/README.md`) ? `[${name}](/${path}/${name}/)` : `\`${name}\``);
  return names.map((name) => `- ${item(name)}`).join("\n");
}
