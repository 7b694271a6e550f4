import type { Exchange } from './voice.ts';

/** How the argument goes on after an objection that meaning will be lost. */
export const DOUBTS_OF_SENSE = {
  merger: {
    answer: [
      'Then one of them grows a little, and both are safe.',
      'They will not be left alike, {other}: the one that gives way is lengthened at once.',
      'Words have collided before, and speakers have always prised them apart again.',
      'Should we hold up {count} for the sake of one pair?',
      'That is one repair, and I will make it myself.',
    ],
    granted: [
      'If they are parted again at once, I can bear it.',
      'So long as {another} is still itself afterwards, I have no more to say.',
      'One patched word is not a ruin, I suppose.',
    ],
    denied: [
      'A change that needs a repair on its first day is a bad change.',
      '{another} did nothing to deserve a double.',
      'You would break two words and be proud of mending one.',
    ],
  },
  twins: {
    answer: [
      'Find me the sentence that has room for both {oneMeans} and {anotherMeans}.',
      'We live with {neighbours}, and nobody has come to harm.',
      '{neighbours} are just as close, {other}, and you never mix them up.',
      'Anyone who hears {anotherMeans} when I say {one} has not been listening.',
      'One sound is all that a difference needs.',
      'Nobody meets {one} alone; the words around it will say which is meant.',
      'If {one} and {another} are ever confused, somebody will ask, and that is called conversation.',
    ],
    granted: [
      'I have tried to muddle {one} with {another}, and I cannot do it.',
      'It is true that I have never mistaken a word in good company.',
      'Then I shall listen harder for {another}.',
      'Near is not the same; I grant you that.',
    ],
    denied: [
      'Say {one} and {another} across a noisy room, and then tell me that.',
      'We have enough near misses without making another.',
      'Context is a fine thing until the day it is missing.',
      'I mistook {one} for {another} while you were speaking.',
    ],
  },
  confusion: {
    answer: [
      'The rest of the sentence says it too, so a listener has more than one chance.',
      'We tell {neighbours} apart every day, and that is harder.',
      'People hear what they are listening for, {other}.',
      'Whoever misses it will ask, and be told.',
      'I grant the risk, but I have yet to see anyone make that mistake.',
      'A marker need not shout to be heard.',
    ],
    granted: [
      'I did follow you just now, I admit.',
      'Perhaps I think too little of the listener.',
      'Then we shall all have to pay attention, which will do us good.',
    ],
    denied: [
      'The speaker saves a breath and the listener pays for it.',
      'A sentence that must be asked about has failed.',
      'You always know what you meant, {other}; the rest of us have to hear it.',
    ],
  },
  misreading: {
    answer: [
      'Readers take in the whole shape, {other}, not the corners.',
      'Put it beside its neighbours on the page and there is no doubt at all.',
      'I showed {word} to a child, who read it at once.',
      'No two of our glyphs differ by so little as that.',
      'The eye learns faster than you give it credit for.',
    ],
    granted: [
      'I stood back, and I could still read it.',
      'Perhaps I was looking too closely.',
      'The outline holds, at least.',
    ],
    denied: [
      'You know what it says because you painted it.',
      'A doubtful sign is worse than none.',
      'Add some moss, and nobody will tell them apart.',
    ],
  },
  lostSound: {
    answer: [
      'We have {otherSounds}, and they will be glad of the room.',
      'We lost {mourned}, {other}, and you have stopped reaching for it.',
      'A language is not poorer for one sound fewer, so long as its words stay apart.',
      'Sounds go and sounds come back; some later law may bring it home.',
      'It has been leaving for a while, and I am only holding the door.',
    ],
    granted: [
      'Then I shall say {sound} once more, and be done.',
      'It is true that I seldom think of {mourned} now.',
      'The words will survive it, and I suppose they matter more.',
    ],
    denied: [
      'I will not be the one who let {sound} go.',
      'We have buried {mourned} already, and that is enough.',
      'It is easy to lose a sound, and nobody has ever found one in the road.',
    ],
  },
  loss: {
    answer: [
      'If we ever miss it, we shall make another.',
      'We can say it with two words on the rare day that we need it.',
      'It stays in the archive, {other}, where it has been living anyway.',
      'A word that nobody says has gone already; I only want the shelf back.',
    ],
    granted: [
      'I cannot remember when I last needed it, to be fair.',
      'An entry that earns nothing must go, I know.',
    ],
    denied: [
      'The day after we drop {word}, somebody will want it.',
      'It costs less to keep than to replace.',
    ],
  },
  opacity: {
    answer: [
      'Nothing in {root} says {rootMeans} either, and we all picked it up.',
      'Every root was nonsense on its first morning.',
      'Then the stranger will ask, and we shall have made a friend.',
      'And what is there in {root} to tell anyone {rootMeans}?',
      'A word that explains itself is always longer, {other}.',
    ],
    granted: [
      'I never did ask a root for its reasons.',
      'It is beginning to sound like {means} to me already.',
      'We did take all the first words on trust.',
    ],
    denied: [
      'The old roots came free; this one has to be learnt.',
      'I have forgotten it twice since you said it.',
      'Bring me one that is made from stock we already hold.',
    ],
  },
  burial: {
    answer: [
      'Nobody takes a word apart before using it.',
      'It will be learnt whole, as {root} is.',
      'The seam is supposed to vanish, {other}; that is how you know it has healed.',
      'Children love digging, and they are better at it than we are.',
      'It is in there for anyone who cares to look.',
    ],
    granted: [
      'Now that you say it slowly, I can hear the pieces.',
      'I suppose I do not unpick the other words either.',
      'It can be a puzzle for the scholars, then.',
    ],
    denied: [
      'I like to see what a thing is made of.',
      'What cannot be taken apart has to be learnt by heart.',
      'You hear the pieces only because you put them there.',
    ],
  },
  twoJobs: {
    answer: [
      'Most of our words have two jobs, and they seem to thrive on it.',
      'Its place in the sentence will say which is meant.',
      'The old sense will fade, {other}, as a footprint does.',
      'Better one busy word than two idle ones.',
    ],
    granted: [
      'It is a willing word, and perhaps it can manage.',
      'I was not confused just now, I notice.',
    ],
    denied: [
      'I shall hear the old meaning every time.',
      'Give {subject} two masters and it will fail them both.',
    ],
  },
  suspense: {
    answer: [
      'The wait is half a second, {other}.',
      'Something has to come last, and whatever does is best remembered.',
      'A listener who must wait for the end does not interrupt.',
      'Half the world talks that way round and gets its dinner.',
    ],
    granted: [
      'I did reach the end of that without distress.',
      'Patience can be learnt, I am told.',
    ],
    denied: [
      'By the end of such a sentence I have forgotten the beginning.',
      'A sentence is not a detective story.',
    ],
  },
} satisfies Record<string, Exchange>;
