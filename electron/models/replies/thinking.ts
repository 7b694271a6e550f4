const TAG = '(?:think|thinking|thoughts?|reasoning)';
const OPENING = String.raw`<${TAG}>|\[THINK\]|◁think▷|<\|channel\|>analysis`;
const CLOSING = String.raw`</${TAG}>|\[/THINK\]|◁/think▷|<\|channel\|>final<\|message\|>`;
const MARKER = new RegExp(`(${OPENING})|${CLOSING}`, 'gi');

/**
 * Removes what a model thought aloud. A closing tag alone takes all that came before it, since
 * some chat templates supply the opening tag themselves; an opening tag alone takes all the rest.
 */
export function withoutThinking(text: string): string {
  let kept = '';
  let from = 0;
  let thinking = false;
  for (const { 0: marker, 1: opening, index } of text.matchAll(MARKER)) {
    if (!thinking) kept = opening ? kept + text.slice(from, index) : '';
    thinking = opening !== undefined;
    from = index + marker.length;
  }
  return thinking ? kept : kept + text.slice(from);
}
