import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import navigation from "../dist/index.js";

/** Prints the tree as `title[*]=url(children)`, where `*` is the current page and `+` holds it. */
const LAYOUT = `{% macro list(items) %}{% for item in items %}{{ item.title | safe }}{{ "*" if item.current else ("+" if item.open) }}
{%- if item.children.length %}({{ list(item.children) }}){% endif %}{{ ", " if not loop.last }}{% endfor %}{% endmacro -%}
{{ list(navigation.tree) }}
{% for crumb in navigation.breadcrumbs %}{{ crumb.title }}={{ crumb.url }}{% if not loop.last %} > {% endif %}{% endfor %}
{{ navigation.previous.url }} | {{ navigation.next.url }}`;

export function siteWith(files, options, more) {
  const made = site({ "_includes/nav.njk": LAYOUT, "_data/layout.json": '"nav.njk"' }, (core) => {
    core.use(preset());
    core.use(navigation(options));
    more?.(core);
  });
  made.write(files);
  return made;
}

export const page = (data, body = "") => `---\n${JSON.stringify(data)}\n---\n${body}`;

/** What the page at a URL was given. */
export function seenAt({ output }, url) {
  const [tree, breadcrumbs, neighbours] = output[`${url.slice(1)}index.html`].split("\n");
  return { tree, breadcrumbs, neighbours };
}
