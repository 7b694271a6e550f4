import type { Language } from '../language.ts';
import { listOf } from '../prose.ts';
import { clipText } from '../words/glosses.ts';
import { featuresOf } from './features.ts';
import { spellRun } from './phonology.ts';
import type { Run } from './shape.ts';
import { ipa, spell, spellSound } from './spelling.ts';

const MAX_LISTED = 60;

function letters(sounds: readonly string[]): string {
  return sounds
    .map((sound) => (spellSound(sound) === sound ? sound : `${spellSound(sound)} /${sound}/`))
    .join(', ');
}

function runs(all: readonly Run[], conjunction: string): string {
  const listed = all.slice(0, MAX_LISTED).map((run) => clipText(spellRun(run), 8));
  const more = all.length - listed.length;
  return listOf(more > 0 ? [...listed, `${more} more`] : listed, conjunction);
}

export function specifySounds({ phonology, words }: Language): string {
  const { consonants, vowels, onsets, diphthongs, clusters, codas, gaps, laws } = phonology;
  const manners = new Map<string, string[]>();
  for (const sound of consonants) {
    const features = featuresOf(sound);
    if (features.kind === 'vowel') continue;
    manners.set(features.manner, [...(manners.get(features.manner) ?? []), sound]);
  }
  const example = words.find(({ form }) => ipa(form).includes('.'));
  const neverFirst = consonants.filter((sound) => !onsets.includes(sound));
  const openers = onsets.filter((run) => !consonants.includes(run));
  const lines = [
    '## Sounds',
    '',
    `- Vowels: ${letters(vowels)}`,
    ...[...manners].map(
      ([manner, sounds]) =>
        `- ${manner.charAt(0).toUpperCase()}${manner.slice(1)}s: ${letters(sounds)}`,
    ),
    '',
    `The stress falls on the first syllable${example ? `: \`${spell(example.form)}\` is /${ipa(example.form)}/` : ''}.`,
    '',
    '## The shape of a word',
    '',
    `- It begins with a vowel or one consonant${neverFirst.length > 0 ? ` other than ${runs(neverFirst, 'and')}` : ''}${openers.length > 0 ? `, or with ${runs(openers, 'or')}` : ''}.`,
    `- It ends in a vowel${codas.length > 0 ? `, or in ${runs(codas, 'or')}` : ''}.`,
    clusters.length > 0
      ? `- Between vowels stands one consonant, or ${runs(clusters, 'or')}.`
      : '- Between vowels stands only one consonant.',
    diphthongs.length > 0
      ? `- Vowels meet only in ${runs(diphthongs, 'and')}.`
      : '- Two vowels never meet.',
    ...(gaps.length > 0 ? [`- It never holds ${runs(gaps, 'or')}.`] : []),
  ];
  const latest = laws.toReversed();
  const history = latest.map(
    ({ generation, summary }) => `- Generation ${generation}: ${summary}.`,
  );
  return [...lines, ...(history.length > 0 ? ['', '## The latest laws', '', ...history] : [])].join(
    '\n',
  );
}
