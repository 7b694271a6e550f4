import { solvePuzzle } from '../../../shared/language/puzzle.ts';
import type { Mood } from '../../../shared/protocol/cast.ts';
import type { Glyph } from '../../../shared/script/glyph.ts';
import { judgeGlyph } from '../../../shared/script/redrawing.ts';
import { wordFacts } from './debate/evidence.ts';
import { Pen, randomFor, type Facts, when } from './pen.ts';
import { CRITIC, DRAUGHTSMAN, READER } from './phrases/workshop.ts';
import { counted, makesPoint, numeral, quoted, wordCount } from './prose.ts';
import { LETTERS, type Easel, type Scene, type Sketch } from './situation.ts';

/** In words. A reader with more than this to say does without an opening remark. */
const BRIEF_REASONING = 28;

function nextMood(scene: Scene, inclinations: readonly Mood[]): Mood | undefined {
  const moods = randomFor(scene, `mood/${scene.said.length}`).shuffle(inclinations);
  return moods.find((mood) => scene.moods.includes(mood));
}

function easelFacts({ language }: Scene, { word, drafts }: Easel): Facts {
  const isNew = word.lineage[0].generation >= language.generation - 1 && language.generation > 1;
  return {
    ...wordFacts(language, word),
    ifNew: when(isNew),
    ifAgain: when(drafts.length > 0),
    drafts: counted(drafts.length + 1, 'draft'),
  };
}

export function drawingOf(scene: Scene, easel: Easel, sketch: Sketch | null): object {
  const pen = new Pen(scene);
  const last = easel.drafts.at(-1);
  const facts = {
    ...easelFacts(scene, easel),
    other: last?.critique?.speaker,
    did: sketch?.intent,
  };
  const stood = last?.glyph === easel.current;
  const [strokes, had] = [sketch?.glyph.length ?? 0, last?.glyph?.length ?? 0];
  const isThriftier = strokes < had && /more stroke/.test(last?.critique?.text ?? '');
  const refusals = easel.drafts.filter(({ glyph }) => glyph !== easel.current).length;
  const despairs =
    !stood && refusals >= 2 && randomFor(scene, `despair/${easel.word.id}`).chance(0.5);
  const rests = !sketch || despairs;
  if (rests) pen.say(DRAUGHTSMAN.rest, facts);
  else {
    const reply = stood ? DRAUGHTSMAN.afterRevise : DRAUGHTSMAN.afterReject;
    const counts = { ...facts, strokes: numeral(strokes), had: numeral(had) };
    if (!(isThriftier && pen.say(DRAUGHTSMAN.thriftier, counts)))
      pen.say(last ? reply : DRAUGHTSMAN.begin, facts);
    pen.say(DRAUGHTSMAN.tell, facts);
    if (!last && randomFor(scene, `close/${easel.word.id}`).chance(0.6))
      pen.add(DRAUGHTSMAN.close, facts);
  }
  if (pen.text === '') pen.say(DRAUGHTSMAN.tally, facts);
  const mood = nextMood(
    scene,
    last && !stood ? ['careful', 'austere'] : ['curious', 'bold', 'playful'],
  );
  // A drawing of one's own with no strokes in it is the pen put down.
  return { note: pen.text, drawing: rests ? 'own' : 'sketch', finished: true, mood };
}

export function critiqueOf(scene: Scene, easel: Easel, drawn: Glyph): object {
  const { word, current, drafts, lastRound } = easel;
  const { good, merits, flaws } = judgeGlyph(scene.language, word.id, current, drawn);
  const random = randomFor(scene, `critique/${word.id}/${drafts.length}`);
  const wantsMore = flaws.length > 0 && !lastRound && random.chance(0.6 / (drafts.length + 1));
  const verdict = good ? (wantsMore ? 'revise' : 'accept') : 'reject';
  const pen = new Pen(scene);
  const facts = { ...easelFacts(scene, easel), other: drafts[0]?.note.speaker };
  const record = scene.said.join(' ');
  const freshest = (clauses: readonly string[]): string | undefined =>
    clauses.find((clause) => !makesPoint(record, clause)) ?? clauses[0];
  if (good) pen.say(CRITIC.praise, { ...facts, why: freshest(merits) });
  if (verdict !== 'accept')
    pen.say(good ? CRITIC.but : CRITIC.fault, { ...facts, why: freshest(flaws) });
  if (!pen.say(!good && lastRound ? CRITIC.final : CRITIC[verdict], facts))
    pen.say(CRITIC.tally, facts);
  const mood = nextMood(scene, good ? ['careful', 'curious', 'playful'] : ['austere', 'bold']);
  return { critique: pen.text, verdict, mood };
}

export function guessOf(scene: Scene, text: string, choices: readonly string[]): object {
  const { chosen, reasoning } = solvePuzzle(
    scene.language,
    text,
    choices,
    randomFor(scene, 'reading'),
  );
  const [before, after] = [new Pen(scene), new Pen(scene)];
  if (wordCount(reasoning) < BRIEF_REASONING)
    before.say(READER.begin, { origin: scene.language.origin.name });
  after.say(READER.choose, { meaning: quoted(choices[chosen] ?? '') });
  return {
    reasoning: `${before.text} ${reasoning} ${after.text}`.trim(),
    choice: LETTERS[chosen],
    mood: nextMood(scene, ['careful', 'curious', 'bold']),
  };
}
