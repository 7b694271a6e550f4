/** Cuts text to `limit` characters, at the end of a line, a sentence or a word where it can. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, limit);
  const whole = Math.max(head.lastIndexOf('\n'), head.search(/(?<=[.!?])\s[^.!?]*[.!?]?$/));
  if (whole > limit / 2) return head.slice(0, whole).trimEnd();
  const space = head.lastIndexOf(' ');
  const cut = head.slice(0, space > limit / 2 ? space : limit - 1);
  return `${cut.replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
