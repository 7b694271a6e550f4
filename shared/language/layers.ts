export const LAYERS = ['phonetics', 'grammar', 'dictionary', 'logography'] as const;
export type Layer = (typeof LAYERS)[number];

export function byLayer<T>(make: (layer: Layer) => T): Record<Layer, T> {
  return Object.fromEntries(LAYERS.map((layer) => [layer, make(layer)])) as Record<Layer, T>;
}
