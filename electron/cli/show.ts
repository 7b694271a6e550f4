import type { Generation, Turn } from '../../shared/language/generation.ts';
import { byLayer, type Layer, LAYERS } from '../../shared/language/layers.ts';
import { ipa, spell } from '../../shared/language/sounds/spelling.ts';
import { specify } from '../../shared/language/specification.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import { glyphToSvg } from '../../shared/script/svg.ts';
import { chosenGeneration, type GenerationOptions } from './options.ts';
import { print, printJson, table } from './output.ts';

/** The talk over each glyph belongs to the logography layer. */
function turnsOf({ transcripts, redrawings }: Generation, layer: Layer): Turn[] {
  const drafts = layer === 'logography' ? redrawings.flatMap((redrawing) => redrawing.drafts) : [];
  return [
    ...transcripts[layer],
    ...drafts.flatMap(({ note, critique }) => (critique ? [note, critique] : note)),
  ];
}

/** Other programs read this shape: add to it, and take nothing away. */
function asJson(generation: Generation): object {
  const { language, changes, redrawings, reading, score, health } = generation;
  return {
    generation: language.generation,
    origin: language.origin.name,
    dictionary: language.words.map((word) => ({
      id: word.id,
      word: spell(word.form),
      ipa: ipa(word.form),
      gloss: word.glosses[0],
      definition: word.definition,
      class: word.class,
      codePoint: word.codePoint,
      parts: word.parts,
      lineage: word.lineage.map(({ glyph, ...stage }) => stage),
    })),
    logograms: Object.fromEntries(language.words.map(({ id, glyph }) => [id, glyphToSvg(glyph)])),
    specifications: byLayer((layer) => specify(language, layer)),
    transcripts: byLayer((layer) => turnsOf(generation, layer)),
    changes,
    drafts: redrawings.flatMap(({ wordId, drafts }) =>
      drafts.map(({ glyph, refusal }) => ({
        wordId,
        svg: glyph ? glyphToSvg(glyph) : null,
        refusal,
      })),
    ),
    passage: renderPassage(language).map(({ english, text, gloss }) => ({ english, text, gloss })),
    reading: reading ?? null,
    score,
    health,
  };
}

const spoken = ({ speaker, role, model, text }: Turn): string =>
  `${speaker} (${role}, ${model}): ${text}`;

function layerSection(generation: Generation, layer: Layer): string[] {
  const decisions = generation.changes
    .filter((change) => change.layer === layer)
    .map(({ applied, summary, reason, examples }) => {
      if (!applied) return `Rejected: ${summary} (${reason ?? 'no reason given'})`;
      const shown = examples.map(
        ({ before, after }) => `\n  ${[before, after].filter(Boolean).join(' → ')}`,
      );
      return `Decided: ${summary}${shown.join('')}`;
    });
  const body = [
    generation.topics[layer]?.question ?? [],
    turnsOf(generation, layer).map(spoken),
    decisions,
  ].flat();
  return body.length > 0 ? [`## ${layer}`, ...body] : [];
}

function readingSection({ reading }: Generation): string[] {
  if (!reading) return [];
  const verdict = reading.chosen === reading.answer ? 'Understood' : 'Misread';
  return [
    '## test of understanding',
    reading.text,
    spoken(reading.turn),
    `${verdict}: ${reading.choices[reading.answer] ?? ''}`,
  ];
}

function asText(generation: Generation): string {
  const { language, health } = generation;
  return [
    `# Generation ${language.generation}`,
    `${health.words} words, ${health.sounds} sounds, ${Math.round(health.drift * 100)}% of the way from ${language.origin.name}.`,
    ...LAYERS.flatMap((layer) => layerSection(generation, layer)),
    ...readingSection(generation),
    '## passage',
    ...renderPassage(language).map(({ text, gloss, english }) => `${text}\n${gloss}\n${english}`),
    '## words',
    table(language.words.map((word) => [spell(word.form), word.class, word.definition])),
  ].join('\n\n');
}

export async function show(options: GenerationOptions & { json?: boolean }): Promise<void> {
  const generation = await chosenGeneration(options);
  if (options.json) printJson(asJson(generation));
  else print(asText(generation));
}
