const LONGEST_UNIT = 500;
const REPEATS = 4;
/** Shorter repetition is a rule under a table's heading, or a flourish. */
const SHORTEST_LOOP = 200;

/** Whether a text ends in one thing said over and over, or in endless white space. */
export function endsInLoop(text: string, shortest = SHORTEST_LOOP): boolean {
  if (text.length < shortest) return false;
  if (text.slice(-shortest).trim() === '') return true;
  const last = text.length - 1;
  for (let unit = 1; unit <= LONGEST_UNIT && unit * REPEATS <= text.length; unit++) {
    const needed = Math.max(shortest, unit * REPEATS) - unit;
    let matched = 0;
    while (matched < needed && text[last - matched] === text[last - matched - unit]) matched++;
    if (matched === needed) return true;
  }
  return false;
}

/** Whether a turn comes back to one sentence three times, whatever lies between. */
export function repeatsItself(turn: string): boolean {
  const counts = new Map<string, number>();
  return turn.split(/[.!?]\s|\n/).some((written) => {
    const sentence = written.toLowerCase().replace(/\P{L}/gu, '');
    counts.set(sentence, (counts.get(sentence) ?? 0) + 1);
    return sentence.length >= 24 && counts.get(sentence) === 3;
  });
}
