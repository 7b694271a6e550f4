import type { Principle } from './script.ts';

interface Lore {
  /** A noun phrase: "a forward slant". */
  name: string;
  /** What holds under it, as a clause. */
  rule: string;
  /** What may truly be said for and against it, whatever the language. */
  merits: readonly string[];
  drawbacks: readonly string[];
}

const lore = (name: string, rule: string, merits: string[], drawbacks: string[]): Lore => ({
  name,
  rule,
  merits,
  drawbacks,
});

export const LORE: Record<Principle, Lore> = {
  careful: lore(
    'careful writing',
    'no new shortcut is taken',
    ['a child can count the strokes and copy them', 'what is left of the old pictures is kept'],
    ['nobody in a hurry will keep it up'],
  ),
  simplified: lore(
    'simplification',
    'crowded signs lose their slightest stroke',
    [
      'a reader takes in the outline and never counts the strokes',
      'the Chinese horse lost its four legs and is still a horse',
    ],
    [
      'the small strokes are what made them pictures',
      'a stroke saved by the writer is a clue lost to the reader',
    ],
  ),
  joined: lore(
    'joined writing',
    'the pen runs on between strokes that end close together',
    [
      'lifting the pen takes longer than moving it',
      'Egyptian scribes joined their hieroglyphs in the same way',
    ],
    ['a reader cannot tell the link from the stroke', 'what were separate things become one line'],
  ),
  open: lore(
    'the open loop',
    'large loops are left a little open',
    [
      'a quick pen never quite comes back to where it began',
      'the gap lets light into a heavy sign',
    ],
    ['a broken ring looks like a mistake', 'an enclosure with a gap no longer encloses'],
  ),
  even: lore(
    'the even line',
    'straight lines stay straight and curves stay curved',
    [
      'corner and curve can each mean something again',
      'it favours neither the brush nor the knife',
    ],
    ['it could have been drawn by anyone, anywhere'],
  ),
  rounded: lore(
    'rounding',
    'corners are rounded off',
    [
      'the pen need not stop at every corner',
      'scripts written on palm leaves grew round, so there is precedent',
    ],
    ['a box and a ring begin to look alike', 'corners are what the eye catches first'],
  ),
  angular: lore(
    'the cut line',
    'curves are cut as straight lines',
    [
      'it can be carved in wood, as runes were',
      'straight cuts look the same in every writer’s hand',
    ],
    ['living things were drawn round for a reason', 'the pen must stop and turn at every facet'],
  ),
  bowed: lore(
    'the brush line',
    'long lines bend as under a soft brush',
    [
      'a wrist moves in arcs, so the line may as well',
      'the page looks written and no longer ruled',
    ],
    ['nothing on the page is quite level any more', 'no two writers will bend a line alike'],
  ),
  tall: lore(
    'the narrow hand',
    'signs grow tall and narrow',
    ['more words fit on a line', 'seal script stood tall and is still admired for it'],
    ['parts that stand side by side are squeezed', 'a ring becomes an egg'],
  ),
  broad: lore(
    'the broad hand',
    'signs grow low and broad',
    ['more lines fit on a page', 'Han clerks flattened their signs in the same way'],
    [
      'parts that are stacked are pressed together',
      'things that stand up look as if they had sat down',
    ],
  ),
  tapered: lore(
    'tapering',
    'signs narrow towards the top',
    ['each sign stands firmly on its base', 'the gaps along the top show where each word ends'],
    ['whatever is written on top has less room', 'uprights are no longer parallel'],
  ),
  upright: lore(
    'upright writing',
    'signs stand upright in a square',
    ['it suits the left hand as well as the right', 'a compound has room for both its parts'],
    ['it spends paper on the simplest signs'],
  ),
  slanted: lore(
    'a forward slant',
    'signs lean forward',
    ['a quick right hand leans that way by itself', 'the slope leads the eye on to the next word'],
    [
      'an upright and a diagonal grow harder to tell apart',
      'signs that were symmetrical lose their balance',
    ],
  ),
  backhand: lore(
    'a backward slant',
    'signs lean backward',
    ['it comes naturally to a left hand', 'nobody could mistake the page for another script'],
    ['the signs lean against the direction of reading', 'a right hand has to push the pen'],
  ),
  free: lore(
    'the free sign',
    'each sign stands by itself, with no line to hold it',
    ['a line that every sign has tells the reader nothing', 'each sign has its own outline again'],
    ['the signs drift apart with nothing to hold them'],
  ),
  hung: lore(
    'the headline',
    'every sign hangs from a bar',
    ['the bars draw a sentence into one line', 'Devanagari hangs from its headline like this'],
    ['every sign costs one more stroke', 'the tops of the signs all look alike'],
  ),
  staved: lore(
    'the stave',
    'every sign is built against an upright',
    ['the upright shows where each word begins', 'most runes grow from a stave like this'],
    ['every sign costs one more stroke', 'signs that were symmetrical are so no longer'],
  ),
  bare: lore(
    'the bare stroke',
    'strokes end without ornament',
    ['every mark on the page means something', 'small writing stays clean'],
    ['the strokes stop as if the ink had run out'],
  ),
  serifed: lore(
    'serifs',
    'free ends are finished with a short bar',
    [
      'a finished end shows that the stroke is whole',
      'Roman carvers closed their strokes like this',
    ],
    ['each bar is one more movement that means nothing', 'a serif can be taken for a stroke'],
  ),
  hooked: lore(
    'hooks',
    'strokes end in a small hook',
    [
      'a pen flicks as it leaves the paper anyway',
      'the hook shows which way the stroke was written',
    ],
    ['hooks snag the eye', 'a hook can be taken for part of the picture'],
  ),
  looped: lore(
    'looped heads',
    'strokes begin with a small loop',
    [
      'the loop shows a learner where to start',
      'Thai letters begin this way and are the clearer for it',
    ],
    ['a small loop fills with ink', 'a loop can be taken for an eye'],
  ),
  dotted: lore(
    'the plain dot',
    'dots are single touches of the pen',
    ['nothing is quicker than a dot', 'a dot cannot be taken for a stroke'],
    ['a dot is easily missed'],
  ),
  dashed: lore(
    'the flicked dot',
    'dots are drawn out into short dashes',
    ['a moving pen cannot make a round dot', 'a dash is harder to miss than a dot'],
    ['a dash can be taken for a short stroke'],
  ),
  ringed: lore(
    'the ringed dot',
    'dots open into small rings',
    ['a ring cannot be taken for a speck on the page', 'a ring can be seen from across a room'],
    ['a ring takes far longer than a dot'],
  ),
};
