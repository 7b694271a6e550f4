/**
 * Runs in the page, and lists whatever is cut off, overprinted, too small or too faint. Sizes are
 * those of a screen 1080 pixels wide, scaled to `width`.
 */
export function audit(width: number): string[] {
  const faults = new Set<string>();
  const scale = width / 1080;

  const luminance = (colour: string) => {
    const [r, g, b] = colour.match(/[\d.]+/g)!.map((part) => {
      const share = Number(part) / 255;
      return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const ground = luminance(getComputedStyle(document.documentElement).backgroundColor);

  /** The middle of a line's box, where its letters are, or null if it is out of sight by design. */
  function inkOf(line: DOMRect, element: Element, report: (fault: string) => void) {
    const inset = line.height * 0.3;
    const ink = {
      left: line.left + 1,
      right: line.right - 1,
      top: line.top + inset,
      bottom: line.bottom - inset,
    };
    for (let box: Element | null = element; box; box = box.parentElement) {
      const { overflowX, overflowY, contain } = getComputedStyle(box);
      if (overflowX === 'visible' && contain !== 'strict') continue;
      const frame = box.getBoundingClientRect();
      const beside = ink.left < frame.left - 1 || ink.right > frame.right + 1;
      const beyond = ink.top < frame.top - 1 || ink.bottom > frame.bottom + 1;
      const isEarlierLine = box.matches('.scroll') && ink.bottom <= frame.top;
      const isOtherLeaf =
        box.matches('.specification') && (ink.right < frame.left || ink.left > frame.right);
      const runsOn = beyond && (box.matches('.excerpt') || overflowY === 'auto');
      if (isOtherLeaf || (!beside && (isEarlierLine || runsOn))) return null;
      if (beside && box.matches('.name')) return null;
      if (beside || beyond) report(`is cut off by .${box.className}`);
    }
    // The leaf wanders with the clock, so what is only just in sight now would not stay so.
    const leaf = element.closest('.leaf')?.getBoundingClientRect();
    if (leaf && !document.querySelector('[data-handheld]')) {
      const room = [
        ink.left - leaf.left,
        leaf.right - ink.right,
        ink.top - leaf.top,
        leaf.bottom - ink.bottom,
      ];
      if (Math.min(...room) < 40 * scale) report('runs into the margin');
    }
    return ink;
  }

  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node.parentElement!;
    const text = node.textContent!.trim().slice(0, 30);
    if (!text || !element.checkVisibility({ visibilityProperty: true })) continue;
    const report = (fault: string) => faults.add(`"${text}" ${fault}`);

    const { fontSize, color } = getComputedStyle(element);
    const least = (element.closest('.running') && !element.closest('.label') ? 30 : 20) * scale;
    if (parseFloat(fontSize) < least - 0.05) report(`is ${fontSize}`);
    const contrast = (luminance(color) + 0.05) / (ground + 0.05);
    if (contrast < 7) report(`has a contrast of ${contrast.toFixed(1)}`);

    const range = document.createRange();
    range.setStart(node, node.textContent!.search(/\S/));
    range.setEnd(node, node.textContent!.trimEnd().length);
    for (const line of range.getClientRects()) {
      const ink = inkOf(line, element, report);
      if (ink) lines.push({ ...ink, text, node });
    }
  }

  for (const [at, a] of lines.entries()) {
    for (const b of lines.slice(at + 1)) {
      const meets = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      if (meets && a.node !== b.node) faults.add(`"${a.text}" overprints "${b.text}"`);
    }
  }

  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.add('the window scrolls');
  if (lines.length === 0) faults.add('the window is blank');
  return [...faults];
}
