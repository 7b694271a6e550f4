import { solvePuzzle } from '../../../shared/language/puzzle.ts';
import type { Mood } from '../../../shared/protocol/cast.ts';
import type { Glyph } from '../../../shared/script/glyph.ts';
import { judgeGlyph } from '../../../shared/script/redrawing.ts';
import { wordFacts } from './debate/evidence.ts';
import { Pen, randomFor, type Facts } from './pen.ts';
import { CRITIC, DRAUGHTSMAN, READER } from './phrases/workshop.ts';
import { counted, quoted } from './prose.ts';
import { LETTERS, type Easel, type Scene, type Sketch } from './situation.ts';

function nextMood(scene: Scene, inclinations: readonly Mood[]): Mood | undefined {
  const moods = randomFor(scene, `mood/${scene.said.length}`).shuffle(inclinations);
  return moods.find((mood) => scene.moods.includes(mood));
}

function easelFacts({ language }: Scene, { word, drafts }: Easel): Facts {
  const isNew = word.lineage[0].generation >= language.generation - 1 && language.generation > 1;
  return {
    ...wordFacts(language, word),
    ifNew: isNew ? '' : undefined,
    drafts: counted(drafts.length + 1, 'draft'),
  };
}

export function drawingOf(scene: Scene, easel: Easel, sketch: Sketch | null): object {
  const pen = new Pen(scene, 'draughtsman');
  const last = easel.drafts.at(-1);
  const facts = {
    ...easelFacts(scene, easel),
    other: last?.critique?.speaker,
    did: sketch?.intent,
  };
  const stood = last?.glyph === easel.current;
  if (!sketch) pen.say(DRAUGHTSMAN.rest, facts);
  else {
    const reply = stood ? DRAUGHTSMAN.afterRevise : DRAUGHTSMAN.afterReject;
    pen.say(last ? reply : DRAUGHTSMAN.begin, facts);
    pen.say(DRAUGHTSMAN.tell, facts);
    if (!last) pen.add(DRAUGHTSMAN.close, facts);
  }
  if (pen.text === '') pen.say(DRAUGHTSMAN.tally, facts);
  const mood = nextMood(
    scene,
    last && !stood ? ['careful', 'austere'] : ['curious', 'bold', 'playful'],
  );
  return { note: pen.text, drawing: 'sketch', finished: true, mood };
}

export function critiqueOf(scene: Scene, easel: Easel, drawn: Glyph): object {
  const { word, current, drafts, lastRound } = easel;
  const { good, merits, flaws } = judgeGlyph(scene.language, word.id, current, drawn);
  const random = randomFor(scene, `critique/${word.id}/${drafts.length}`);
  const wantsMore = flaws.length > 0 && !lastRound && random.chance(0.6 / (drafts.length + 1));
  const verdict = good ? (wantsMore ? 'revise' : 'accept') : 'reject';
  const pen = new Pen(scene, 'critic');
  const facts = { ...easelFacts(scene, easel), other: drafts[0]?.note.speaker };
  const record = scene.said.join(' ');
  const freshest = (clauses: readonly string[]): string | undefined =>
    clauses.find((clause) => !record.includes(clause)) ?? clauses[0];
  if (good) pen.say(CRITIC.praise, { ...facts, why: freshest(merits) });
  if (verdict !== 'accept') pen.say(CRITIC.fault, { ...facts, why: freshest(flaws) });
  if (!pen.say(CRITIC[verdict], facts)) pen.say(CRITIC.tally, facts);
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
  const [before, after] = [new Pen(scene, 'reader'), new Pen(scene, 'reader')];
  before.say(READER.begin, {});
  after.say(READER.choose, { meaning: quoted(choices[chosen] ?? '') });
  return {
    reasoning: `${before.text} ${reasoning} ${after.text}`,
    choice: LETTERS[chosen],
    mood: nextMood(scene, ['careful', 'curious', 'bold']),
  };
}
