// Random Markdown: mostly what people write, with each kind of syntax that two parsers could read differently.

/** Pieces are separated by ¦. */
const list = (text) => text.split("¦");

const WORDS = list(
  'a¦b c¦ ¦ ¦ ¦ ¦word¦two words ¦é¦日本¦😀¦x1¦12¦.¦, ¦: ¦!¦?¦(¦)¦\'¦"¦"q"¦*a*¦**b**¦_c_¦a_b¦`c`¦`a<b&"*`¦ & ¦-¦—¦[t](/u/)¦[t](u "x")¦[r]¦[t][r]¦![i](p.png)¦<b>¦</b>¦<br>¦[^1]¦[^n]¦~~s~~¦https://e.org/a ',
);
const ODD_WORDS = list(
  [
    '*¦**¦_¦__¦***¦~¦~~¦~s~¦`¦``a``¦` a `¦\\*¦\\¦\\[¦\\|¦\\"¦[¦]¦<¦>¦|¦#¦ # ¦%¦/¦;¦+¦=¦$x$¦{.c}¦ {#id}¦:smile:',
    "&amp;¦&#35;¦&x¦&quot;¦&copy;¦&nbsp;¦&#0;¦&#x27;¦&#1;¦\t¦  ¦\u00a0¦\u200b¦\u3000¦\u2028¦。¦“¦€",
    "a@b.co¦www.a.com¦http://a.com¦http://a.com/x_(y)¦http://a.com/?a=1&b=2¦<http://a.com>¦<a@b.co>¦<http://é.com/é>¦a.com",
    "[t]()¦[t](a b)¦[t](<a b>)¦[t](é)¦[t](//É.com)¦[t](javascript:x)¦[t](/a`b)¦[t](/a%b%20'c)¦[t](/a[1]|^{})¦[t](u 'a\"&<b')",
    '[*t*](https://e.org/a_b_c)¦[https://e.org](https://e.org)¦[R][]¦[![i](p)](u)¦![*a* `b` &amp; \\* <i>](p "t")¦![](p)¦![a\'b][r]',
    '<a href="/x">¦</a>¦<a href="http://a.com">http://a.com</a>¦<img src="a b" alt=\'"\'>¦<i\n  class="x">¦<!-- "c" -->¦<del>¦<code>¦</code>',
    '<li>¦<div>¦<T>¦<script>¦<textarea>¦<?x "?>¦[!NOTE]¦[x]¦[ ] ¦[^none]',
  ].join("¦"),
);
const STARTS = list("¦¦¦¦\n¦\n¦\n¦\n\n¦# ¦\n## ¦> ¦- ¦- ¦\n- ¦* ¦1. ¦2. ¦  - ¦   - ¦  ¦   ¦\n  ");
const ODD_STARTS = list(
  "    ¦\n    ¦\t¦\n\t¦    - ¦\t- ¦-  ¦-\t¦-¦+ ¦1) ¦10. ¦0. ¦>¦> > ¦> - ¦- > ¦- - ¦>     ¦#¦ ¦      ¦- [ ] ¦- [x] ¦[r]: ¦\n[^1]: ¦[^n]: ¦| ",
);
const BLOCKS = list(
  [
    '```\nx\n```¦```js\n<a> & "b"\n\n  y *z*\n```¦```\n```¦```c++ {1} t="a"\n\n```¦~~~a_b\n ``\n    ```\n~~~¦```¦````\n```\n````¦```html\n<div>\n"a"\n<li>\n```',
    '<div>¦</div>¦<div class="a">\n"x" *y*\n</div>¦<p>"a"</p>¦<ul>\n<li>"a"\n<ol>¦<img src="a.png">¦<x-y a="b"\n  c="d">¦<span>¦<!-- "a"\n\nb -->¦<hr>¦<h2>a {#b}</h2>',
    '<pre><code>"a"\n\n*b*</code></pre>¦<script>\n"a" < b\n\n</script>¦<style>a{}</style> "b"¦<iframe src="a"></iframe>¦<blockquote>\n\n"a"\n\n</blockquote>¦<table><tr><td style="text-align: left">',
    '| a | b |\n|---|:-:|\n| "c" | `d\\|` |¦a | b\n-|-:\nc¦| a |\n| - |¦---¦***¦===¦-¦[r]: /u "t"¦[r]: <a b>¦[R]:\n  /v¦[^1]: One.¦[^n]: Two\n\n    more',
    "> [!NOTE]¦> [!tip] Title\n> a¦> [!WARNING]\n>\n> - a¦- [ ] a\n- [x] b¦## a {#b}",
  ].join("¦"),
);
const INDENTS = list("¦¦¦¦¦¦  ¦  ¦   ¦    ¦\t¦> ");

/** Gives a function that makes the next document of a series. */
export function documents(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const words = () => some(5, () => pick(below(5) ? WORDS : ODD_WORDS)).join("");
  const block = () => pick(["", "\n"]) + pick(BLOCKS).replace(/^/gm, pick(INDENTS)) + pick(["", "\n"]);
  const line = () => (below(4) ? pick(below(6) ? STARTS : ODD_STARTS) + words() : block());
  return () => some(7, line).join("\n") + pick(["\n", "\n", "\n", ""]);
}
