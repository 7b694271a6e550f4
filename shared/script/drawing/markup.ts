import { Parser } from 'htmlparser2';

const MAX_CHARACTERS = 20_000;
export const MAX_DEPTH = 16;
export const MAX_ELEMENTS = 200;

/** Why a drawing cannot be used, in a sentence that holds none of its markup. */
export class UnreadableDrawing extends Error {}

export interface Element {
  name: string;
  /** By lower-case name, with the declarations of `style` laid over them. */
  attributes: ReadonlyMap<string, string>;
  children: Element[];
}

/** These hold nothing that is drawn, so one left unclosed must not swallow the shapes after it. */
const SHAPES = new Set(['path', 'line', 'polyline', 'polygon', 'rect', 'circle', 'ellipse', 'use']);

function attributesOf(given: Record<string, string>): Map<string, string> {
  const attributes = new Map(Object.entries(given));
  for (const declaration of (given.style ?? '').split(';')) {
    const [name, value] = declaration.split(':');
    if (name && value) attributes.set(name.trim().toLowerCase(), value.trim());
  }
  return attributes;
}

/** Reads forgivingly, as a browser would. No entity is expanded and nothing is fetched. */
export function readMarkup(text: string): Element {
  if (text.length > MAX_CHARACTERS) {
    throw new UnreadableDrawing(`The drawing is longer than ${MAX_CHARACTERS} characters.`);
  }
  const root: Element = { name: 'g', attributes: new Map(), children: [] };
  const open = [root];
  let elements = 0;
  const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const parser = new Parser(
    {
      onopentag(tag, given) {
        const element = { name: localName(tag), attributes: attributesOf(given), children: [] };
        open.at(-1)?.children.push(element);
        if (!SHAPES.has(element.name)) open.push(element);
        if (++elements > MAX_ELEMENTS) {
          throw new UnreadableDrawing(`The drawing has more than ${MAX_ELEMENTS} elements.`);
        }
        if (open.length > MAX_DEPTH + 1) {
          throw new UnreadableDrawing(`The drawing is nested more than ${MAX_DEPTH} deep.`);
        }
      },
      onclosetag(tag) {
        if (!SHAPES.has(localName(tag))) open.pop();
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true, decodeEntities: false },
  );
  // Some models escape their quotes twice.
  parser.end(text.replace(/\\(["'])/g, '$1').replace(/\\[nrt]/g, ' '));
  return root;
}
