import { findMentions } from '../../../../shared/language/mentions.ts';
import { bySpelling } from '../../../../shared/language/words/lexicon.ts';
import { BUILT_IN, type Mood } from '../../../../shared/protocol/cast.ts';
import { type Facts, Pen, randomFor, when } from '../pen.ts';
import { ECHO, QUIZ, RECOLLECTION } from '../phrases/argument.ts';
import { citationsIn, cited, makesPoint, speaksLanguage } from '../prose.ts';
import type { Debate, Scene } from '../situation.ts';
import { type Option, optionFacts, wordFacts } from './evidence.ts';
import { type Act, decide, follow } from './floor.ts';
import { excerptOf } from './listen.ts';
import { precedents } from './precedents.ts';
import { VOICES } from './voices.ts';
import { WORDING } from './wording.ts';

/** What a language model has just cited or said, so that the reply is plainly to that. */
function echoFacts({ language }: Scene, text: string, option: Option | undefined): Facts {
  const wordId = findMentions(language, text)[0]?.wordId;
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return { excerpt: excerptOf(text) };
  const { word: echoed, means: echoedMeans } = wordFacts(language, word);
  const effect = option?.preview.effects.find((each) => each.wordId === wordId);
  const becomes = effect?.kind === 'form' ? cited(effect.after) : undefined;
  const isSpared = option?.preview.layer === 'phonetics' && !effect;
  return { echoed, echoedMeans, becomes, ifSpared: when(isSpared) };
}

/** A merit that nobody has urged. The wall has shown the agenda's own reason, so that comes last. */
function freshMerit({ agenda, turns }: Debate, option: Option | undefined): string | undefined {
  const heard = turns.map(({ text }) => text).join(' ');
  const fresh = option?.merits.filter((merit) => !makesPoint(heard, merit)) ?? [];
  return fresh.find((merit) => !makesPoint(agenda.topic.reason, merit)) ?? fresh[0];
}

/** One asks about a word and the other answers, so that a long conversation never runs dry. */
function passTheTime(pen: Pen, scene: Scene, { turns, exchanges }: Debate, other: string): void {
  const { language } = scene;
  const previous = turns.at(-1)?.text ?? '';
  const [asked] = previous.endsWith('?') ? citationsIn(previous) : [];
  const word = bySpelling(language.words).get(asked?.slice(1, -1) ?? '');
  if (word && pen.say(RECOLLECTION, wordFacts(language, word))) return;
  const pack = turns.length === exchanges - 1 ? RECOLLECTION : QUIZ;
  randomFor(scene, `quiz/${scene.said.length}`)
    .shuffle(language.words)
    .some((each) => pen.say(pack, { ...wordFacts(language, each), other }));
}

const NEXT_MOODS: Record<Act, readonly Mood[]> = {
  propose: ['bold', 'curious', 'playful', 'careful'],
  press: ['bold', 'playful', 'curious'],
  switch: ['careful', 'curious'],
  accept: ['playful', 'curious'],
  insist: ['bold', 'austere'],
  withdraw: ['careful', 'austere'],
  object: ['careful', 'austere', 'curious', 'bold'],
  prefer: ['curious', 'playful'],
  welcome: ['careful', 'curious', 'austere'],
  concede: ['careful', 'austere', 'curious', 'playful'],
  hold: ['careful', 'curious', 'playful'],
  muse: ['curious', 'careful', 'playful'],
};

/** One turn of a conversation, ending with the tag that chooses the speaker's next mood. */
export function speak(scene: Scene, debate: Debate, mood: Mood): string {
  const { language } = scene;
  const { layer, agenda, names, turns } = debate;
  const floor = follow(scene, debate);
  const move = decide(scene, debate, floor, mood);
  const side = turns.length % 2 === 0 ? 'reformer' : 'keeper';
  const random = randomFor(scene, `${layer}/${turns.length}/wording`);
  const option = agenda.options[move.option];
  const pen = new Pen(scene, option?.outcome);
  const last = floor.moves.at(-1);
  const raised = floor.moves.findLast(({ act }) => act === 'object')?.objection;
  const standing = last?.act === 'object' || last?.act === 'press' ? raised : undefined;
  const atIssue = move.act === 'object' ? move.objection : (standing ?? move.objection);
  const other = side === 'reformer' ? names.keeper : names.reformer;
  const facts: Facts = {
    other,
    ...precedents(language, layer, random, atIssue?.facts.one),
    ...(option && optionFacts(language, option, atIssue?.facts.subject)),
  };

  const previous = turns.at(-1);
  if (previous && previous.model !== BUILT_IN) {
    pen.say(ECHO, { ...facts, ...echoFacts(scene, previous.text, option) });
  }
  WORDING[move.act]({
    ...VOICES[layer],
    ...{ pen, random, mood, side, move, last, standing, facts },
    merit: freshMerit(debate, option),
    pressed: agenda.overdue && floor.agreed.length === 0,
  });
  if (pen.text === '') passTheTime(pen, scene, debate, other);
  // No generation should pass without a sentence of the language.
  else if (layer !== 'phonetics' && ![...scene.said, pen.text].some(speaksLanguage))
    pen.add(VOICES[layer][side].motto, facts);
  return `${pen.text} [${random.pick(NEXT_MOODS[move.act])}]`;
}
