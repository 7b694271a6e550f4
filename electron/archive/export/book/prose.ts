import { Marked } from 'marked';
import mustache from 'mustache';

const asText = ({ raw }: { raw: string }): string => mustache.escape(raw);

/** A specification quotes models and word lists, so a tag, link or image in it stays text. */
const markdown = new Marked({
  renderer: { html: asText, link: asText, image: asText },
  // Text after a tag such as <code> would otherwise pass through unescaped.
  tokenizer: { tag: () => undefined },
  walkTokens(token) {
    if (token.type === 'heading') token.depth = 3;
  },
});

/** A specification as HTML, without the sections that the book sets out in its own way. */
export function proseOf(specification: string, omitted: readonly string[] = []): string {
  const sections = specification
    .split(/^(?=## )/m)
    .filter((section) => !omitted.some((title) => section.startsWith(`## ${title}\n`)));
  return markdown.parse(sections.join(''), { async: false });
}
