import { expect, test } from 'vitest';
import type { Generation } from '../../../shared/language/generation.ts';
import { writeRulesFile } from '../../../shared/language/sounds/rules-file.ts';
import { applyRules, parseRules } from '../../../shared/language/sounds/rules.ts';
import { lawsOf } from './laws.ts';

test('a word that was reshaped to stay apart keeps its own descent through the law', () => {
  const moves = { sama: 'shama', seme: 'shemelin', kili: 'kil' };
  const effects = (...ids: (keyof typeof moves)[]) =>
    ids.map((id) => ({ wordId: id, kind: 'form', before: id, after: moves[id] }));
  const generation = {
    language: { generation: 1 },
    changes: [
      { applied: true, summary: 's becomes sh', rule: 's / ʃ', effects: effects('sama', 'seme') },
      { applied: false, summary: 'a is lost', rule: 'a /', effects: [] },
      { applied: true, summary: 'kili is clipped', effects: effects('kili') },
    ],
  } as unknown as Generation;
  const rules = parseRules(writeRulesFile(lawsOf(generation, new Set(Object.keys(moves)))));
  for (const [before, after] of Object.entries({ ...moves, semeko: 'shemeko' }))
    expect(applyRules(rules, before)).toBe(after);
});
