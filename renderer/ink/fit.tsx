import { useLayoutEffect, useRef, type ReactNode } from 'react';

const SCALES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.5, 0.4];
/** From here down, a line that would rather stay whole may wrap. */
const TIGHT = 0.6;

function overflows(box: HTMLElement): boolean {
  return box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
}

interface Props {
  className: string;
  /** Whatever decides how much room the children take. They are measured again when it changes. */
  content: unknown;
  children: ReactNode;
}

/** A box of fixed size that sets its children smaller until they fit. They are sized in em. */
export function Fit({ className, content, children }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    for (const scale of SCALES) {
      element.style.fontSize = `${scale}rem`;
      element.toggleAttribute('data-tight', scale <= TIGHT);
      if (!overflows(element)) break;
    }
  }, [content]);
  return (
    <div ref={box} className={`fit ${className}`}>
      {children}
    </div>
  );
}
