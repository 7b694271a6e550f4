import type { Phrasings } from '../pen.ts';

// What any reformer or keeper may say.

export const PLAINLY: Phrasings = ['{why}.'];

/** A second reason, after a first or after an answer. */
export const MOREOVER: Phrasings = [
  'Besides, {why}.',
  'And {why}.',
  'What is more, {why}.',
  'Remember too that {why}.',
  'For another thing, {why}.',
  'Add to that: {why}.',
  'Do not forget that {why}.',
  'On top of that, {why}.',
];

/** The word at issue in a sentence of the language as it would be. */
export const TRIAL: Phrasings = [
  'Listen: ‹I love your {noun}›.',
  'We could ask ‹where is my {noun}?›.',
  'Try it: ‹this {noun} is good›.',
  'Somebody will soon be saying ‹I want this {noun}›.',
  'It sits well in a sentence: ‹I know your {noun}›.',
  'Imagine asking ‹do you see my {noun}?›.',
  'Here it is at work: ‹your {noun} is strange›.',
  'Listen: ‹I want to {verb}›.',
  'We could ask ‹can you {verb}?›.',
  'A parent could say ‹do not {verb}›.',
  'Here it is at work: ‹we will {verb}›.',
  'Try it: ‹you are very {adjective}›.',
  'We could ask ‹is it {adjective}?›.',
  'It sits well in a sentence: ‹my house is {adjective}›.',
];

/** A keeper who gives way with a doubt still in hand. */
export const MISGIVING: Phrasings = [
  'I still think it a pity that {why}.',
  'I notice that {why}, but I shall not make a stand on it.',
  'Let it be written somewhere that {why}.',
  'It bothers me that {why}, though not enough.',
  'I could point out that {why}, but it is getting late.',
  'It has its price, since {why}.',
  'I wish it were not so that {why}.',
  'My one regret is that {why}.',
  'We shall have to live with the fact that {why}.',
];

/** A keeper whose objection has made the reformer offer something else. */
export const RELIEVED: Phrasings = [
  'That is a good deal better.',
  'You should have begun with that one.',
  'So you do listen, {other}.',
  'Having won once, I can afford to be gracious.',
  'I suspect that this is the one you wanted all along.',
  'Beside the first, it looks almost harmless.',
];

/** A keeper who would refuse, if the layer had not stood still so long. */
export const OVERDUE: Phrasings = [
  'Nothing has changed here for {idle}, and even I am restless.',
  'I have had my way for {idle}, and it cannot last.',
  'Something must change this time, and this is the least of the evils.',
  'I cannot send another generation away with nothing.',
];

/** A keeper who agrees at once. */
export const WELCOME: Phrasings = [
  'I came ready to refuse, and I find that I agree.',
  'For once I have no quarrel with you.',
  'Yes, and do not look so surprised.',
  '{coined} I will take without haggling.',
  '{ifBorn}That one is honest goods, and I accept it.',
  '{ifRetired}A saving, from you, {other}? I accept before you think better of it.',
  '{ifRetired}Gladly; I have been dusting {word} for {age}.',
  '{ifRetired}Yes, and I shall enjoy ruling the line.',
  '{ifBorn}I needed a word for {means} myself only yesterday, so yes.',
  'I have turned it over and found nothing wrong, so it may pass.',
  '{ifBorn}Agreed: {coined} will pay for itself in a week.',
  '{ifShifted}A new meaning and no new word? That is my kind of bargain.',
  'Yes, or as we say, «this is good».',
  '{ifBorn}I accept {coined}, and I have already found it a line.',
];

export const GRANT: Phrasings = [
  'Even I can see that {why}.',
  'It helps that {why}.',
  'I will admit that {why}.',
  'In its favour, {why}.',
  'There is no denying that {why}.',
  'What decides me is that {why}.',
  'I like it that {why}.',
];

export const PREFER: Phrasings = [
  'If something must change, I have a better idea: {summary}.',
  'Let me offer you something else instead: {summary}.',
  'I could live with a different change, in which {summary}.',
  'Drop it, and I will agree instead that {summary}.',
  'There is another way: {summary}.',
  'I will trade you that for this: {summary}.',
];

export const ACCEPT: Phrasings = [
  'It is not what I came for, but I will take it.',
  'You, proposing a change, {other}? I accept before you recover.',
  'That is better than mine, and I wish I had thought of it.',
  'Done: I drop mine, and we shall have yours.',
  'Yours it is, then, and I shall bring mine back another day.',
  'I accept, and I shall say it properly: «you are right».',
];

/** A reformer who gives up one proposal, on hearing the objection to it. */
export const ABANDON: Phrasings = [
  'I had forgotten about {subject}, so I drop it.',
  'That is fair, so forget it.',
  'I cannot answer that, and I let it go.',
  'You are right, {other}, annoyingly, and I withdraw it.',
  'That does spoil it, so let it drop.',
  'I would not do that to {subject}; I take it back.',
  'I withdraw it: «you are right».',
];

export const INSTEAD: Phrasings = [
  'Suppose instead that {summary}.',
  'Here is my second thought: {summary}.',
  'Try this one: {summary}.',
  'Luckily I came with a spare: {summary}.',
  'What if, instead, {summary}?',
];

/** A second proposal, after the first has passed. */
export const FURTHER: Phrasings = [
  'While you are in the mood, {other}, suppose that {summary}.',
  'That was too easy, so here is another: {summary}.',
  'One more before you shut the book: {summary}.',
  'Since the ink is wet, let us add that {summary}.',
  'I knew you had a heart, and I mean to lean on it: {summary}.',
  'Good; and what if {summary}?',
  '{ifBorn}Then you will want {coined} as well, for {means}.',
  '{ifBorn}Thank you; now, what do we call {means}? I say {coined}.',
  '{ifBorn}Sold, and I have just one more: {coined}, meaning {means}.',
  '{ifBorn}Do not put the pen away, because we also need {means}, and I have {coined}.',
  '{ifBorn}A customer of taste! Then look at {coined}, for {means}.',
];

/** A reformer who has the last word, and uses it. */
export const INSIST: Phrasings = [
  'Our time is up, and I ask the scribe to write it down.',
  'I have the last word, so it goes through.',
  'You may object again next time; today it passes.',
];

/** Takes up a language model's turn, by a word that it cited or by words of its own. */
export const ECHO: Phrasings = [
  'You bring up {echoed}, {other}, and this would make it {becomes}.',
  'Since you mention {echoed}: it would become {becomes}.',
  'You cite {echoed}, which this leaves alone{ifSpared}.',
  'Your {echoed} would come through untouched{ifSpared}.',
  'You speak of {echoed}, our word for {echoedMeans}.',
  'I was thinking of {echoed} too, {other}.',
  'You say “{excerpt}”, and I have weighed that.',
  'I heard you say “{excerpt}”, {other}.',
];

/** When all is settled and there are turns to spare, they test each other on the words. */
export const QUIZ: Phrasings = [
  'While we wait, {other}: what does {word} mean?',
  'Here is one for you: what is {word}?',
  'Quickly, without the book: {word}?',
  'Do you still know what we mean by {word}?',
  'What can you tell me about {word}?',
];

export const RECOLLECTION: Phrasings = [
  '{word} means {means}, and it began as {first}.',
  '{word} is {means}; I remember when it was {first}.',
  '{word} is {means}, and we have said it {times}.',
  '{word} means {means}, and has been with us for {age}.',
  '{word} is {means}, as in «I love your {noun}».',
  '{word} is {means}, as in «I want to {verb}».',
  '{word} is {means}, as in «you are {adjective}».',
  'Everybody knows that {word} means {means}.',
];

/** The scribe's note. `{wish}` and `{doubt}` are the aims of the reformer and the keeper. */
export const NOTE: Phrasings = [
  '{reformer} {wish}; {keeper} {doubt}.',
  '{reformer} {wish}, while {keeper} {doubt}.',
  '{keeper} {doubt}, and {reformer} {wish}.',
];

/** A keeper's next objection, when the last has been answered. */
export const HOWEVER: Phrasings = [
  'But there is also this: {why}.',
  'That still leaves the fact that {why}.',
  'And I have not finished, because {why}.',
  'My other worry is that {why}.',
];

/** A keeper whose own idea has been taken up. */
export const SEAL: Phrasings = [
  'Then it is settled, and it was my idea.',
  'Agreed, then; I hope I do not come to regret it.',
  'So I have changed the language, and I feel quite giddy.',
  'Good; the scribe may put my name to that one.',
  'Then we are agreed, and «I am happy».',
];
