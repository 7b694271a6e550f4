import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { LAYERS } from '../../shared/language/layers.ts';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';
import { LAYER_NAMES, layerOf } from '../wall/wording.ts';
import { typeset } from './markdown.tsx';

const BEATS_PER_SHOWING = 24;

/** The rules of the layer at work. The text runs into columns, and each showing turns to the next. */
export default function Specification(): ReactNode {
  const showing = useView(({ beat }) => Math.floor(beat / BEATS_PER_SHOWING));
  const layer =
    useWall(({ phase }) => layerOf(phase)) ?? LAYERS[showing % LAYERS.length] ?? 'grammar';
  const markdown = useWall(({ language }) => language.specifications[layer]);
  const content = useMemo(() => typeset(markdown), [markdown]);
  const leaves = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = leaves.current;
    if (!element) return;
    const turn = (): void => {
      const { width } = element.getBoundingClientRect();
      element.scrollLeft = (showing % Math.round(element.scrollWidth / width)) * width;
    };
    const resizing = new ResizeObserver(turn);
    resizing.observe(element);
    return () => resizing.disconnect();
  }, [content, showing]);

  return (
    <Predella title={`${LAYER_NAMES[layer]}: the rules as they stand`}>
      <div ref={leaves} className="specification">
        {content}
      </div>
    </Predella>
  );
}
