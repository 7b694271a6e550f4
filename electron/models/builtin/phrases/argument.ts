import type { Concern } from '../debate/concerns.ts';
import type { Phrasings } from '../pen.ts';

// What any reformer or keeper may say. `{once}`, `{now}` and `{still}` tell of a word that has
// changed its form and kept its meaning.

/** The reformer's answer to each kind of objection. */
export const ANSWERS: Record<Concern, Phrasings> = {
  confusion: [
    'Nobody meets a word alone, {other}; the rest of the sentence will say which is meant.',
    'We tell closer things apart every day without noticing.',
    'If people are ever really confused, they will ask, and that is called conversation.',
    'Near is not the same, and a little attention will keep them apart.',
    'You feared confusion when {once} became {now}, and everyone still hears {still}.',
    'Context has got us out of worse muddles than that.',
    'I grant the risk, but I have never seen anyone actually make that mistake.',
  ],
  heritage: [
    '{now} was {once} once, and it means {still} as well as it ever did.',
    'We were left a language, {other}, not a museum.',
    'Then {word} has had a good long rest.',
    'The archive keeps everything that we let go.',
    'What you call the old way was somebody’s rash idea.',
    'You do not mourn {once} any more, now that you are used to {now}.',
    'Nothing is lost that people still have a use for.',
    'The only languages that keep everything are the dead ones.',
  ],
  restlessness: [
    'Then {word} has not had time to get comfortable, and will hardly notice.',
    'That only shows which way {word} is travelling.',
    'Better to move {word} now than after it has put down roots.',
    'Changes come in runs, {other}, as one stone loosens the next.',
    '{word} set out as {first}, and it is too late to call it home.',
  ],
  breadth: [
    'It is {count} but only one rule, and a rule is learnt once.',
    'It leaves {spared} exactly as they were.',
    'A change that touched nothing would not be worth your frown.',
    'They all move together, which is why nobody will be left behind.',
    'That it reaches so far only shows how often we trip there.',
  ],
  slightness: [
    'If it is as small as you say, it can hardly hurt.',
    'Small steps are how {once} got to {now}.',
    'Last time I was too bold for you, and now I am too modest.',
    'It is little today, but everything that comes later will follow it.',
    'I would rather mend one thing properly than ten by halves.',
  ],
  length: [
    'Use will wear it down, as it wears down everything.',
    'A moment longer to make is a moment less to puzzle over.',
    'Nobody here is so busy as all that, {other}.',
    'I would sooner be long and clear than short and asked to repeat myself.',
    'Give it ten generations and you will be complaining that it is too short.',
  ],
  learning: [
    'It is learnt in a morning and used for a lifetime.',
    'Children will have it before we have finished explaining it.',
    'You underrate the learner, {other}, who has managed everything else.',
    'Whoever learns it next will never know that it was once otherwise.',
    'Three examples will teach it, and the fable has more than that.',
    'We all learnt {now} for {once}, and nobody was hurt.',
  ],
  need: [
    'We can manage without, as one can manage without a chair.',
    'Getting by is not the same as saying what you mean.',
    'Nobody feels the need for a thing until the day after they have it.',
    'By that reasoning we would still be grunting, {other}, and thriftily.',
    'What we have does the job the way a shoe does the job of a hammer.',
  ],
  other: [
    'That is true, and I think it is worth it.',
    'I had thought of that, {other}, and it is a smaller price than it looks.',
    'Granted, but standing still has its costs too.',
    'You said much the same when {once} became {now}.',
    'Every change has a fault, and you have found this one’s only one.',
    'I do not deny it; I only say that we shall get used to it.',
    'That will matter for a generation, and the good will last for many.',
    'If that is the worst you can find, I am encouraged.',
  ],
};

/** A keeper who has been answered, and is about to give way. */
export const MOVED: Phrasings = [
  'That is a better answer than I had hoped for.',
  'I had not looked at it from that side.',
  'I cannot deny that {granted}.',
  'It is true that {granted}.',
  'You have me there, {other}.',
  'I have been looking for a reply to that, and there is none.',
  'If {granted}, then my objection is smaller than I thought.',
  'Since {granted}, I have little left to stand on.',
  'I dislike it less than I did a minute ago.',
];

/** A keeper who has been answered, and is not satisfied. */
export const UNMOVED: Phrasings = [
  'That is neatly put, and it does not meet my point.',
  'It may be that {granted}, but that is not enough.',
  'You have answered a smaller objection than the one I made.',
  'I grant that {granted}, and still I am uneasy.',
  'I have listened, {other}, and I am where I was.',
  'You always say that we shall get used to it.',
  'Even if {granted}, the price is too high.',
];

/** A keeper who gives way with a doubt still in hand. */
export const MISGIVING: Phrasings = [
  'I still think it a pity that {why}.',
  'I notice that {why}, but I shall not make a stand on it.',
  'Nobody should say later that I never mentioned that {why}.',
  'It bothers me that {why}, though not enough.',
  'I could point out that {why}, but it is getting late.',
];

/** A keeper who would refuse, if the layer had not stood still so long. */
export const OVERDUE: Phrasings = [
  'We have stood still for so long that even I am restless.',
  'I have said no so often lately that it has stopped meaning anything.',
  'Something must change this time, and this is the least of the evils.',
  'I cannot send another generation away with nothing.',
];

/** A keeper who agrees at once. */
export const WELCOME: Phrasings = [
  'I came ready to refuse, and I find that I agree.',
  'For once I have no quarrel with you.',
  'Yes, and do not look so surprised.',
  '{coined} I will take without haggling.',
  'That one is honest goods, and I accept it.',
  '{ifRetired}A saving, from you, {other}, and I accept before you think better of it.',
  'I wanted {coined} myself only yesterday, so yes.',
  'I have turned it over and found nothing wrong, so it may pass.',
  'You may have that one for nothing.',
];

export const GRANT: Phrasings = [
  'Even I can see that {why}.',
  'It helps that {why}.',
  'I will admit that {why}.',
  'In its favour, {why}.',
  'There is no denying that {why}.',
];

export const PREFER: Phrasings = [
  'If something must change, I would rather that {summary}.',
  'Let me offer you something else instead: {summary}.',
  'I could live with a different change, in which {summary}.',
  'Drop it, and I will agree instead that {summary}.',
  'There is a quieter way, which is that {summary}.',
];

export const ACCEPT: Phrasings = [
  'It is not what I came for, but I will take it.',
  'You, proposing a change, {other}? I accept before you recover.',
  'That is better than mine, and I wish I had thought of it.',
  'Done: I drop mine, and we shall have yours.',
  'Yours it is, then, and I shall bring mine back another day.',
];

export const SWITCH: Phrasings = [
  'That is fair, so forget it, and suppose instead that {summary}.',
  'I cannot answer that, so here is my second thought: {summary}.',
  'You are right, {other}, and I let it go; try this instead: {summary}.',
  'Then I drop it, and ask only that {summary}.',
  'That does spoil it, but I came with a spare: {summary}.',
  'I give you that one, and offer another, in which {summary}.',
];

/** A second proposal, after the first has passed. */
export const FURTHER: Phrasings = [
  'While you are in the mood, {other}: {summary}.',
  'Then you will want this to go with it: {summary}.',
  'That was too easy, so here is another: {summary}.',
  'Splendid, and one more before you shut the book: {summary}.',
  'Thank you; now, since the ink is wet, let us add that {summary}.',
  'I knew you had a heart, and I mean to lean on it: {summary}.',
  'Good, that was the small one, and the other is that {summary}.',
];

export const WITHDRAW: Phrasings = [
  'I have no answer to that, {other}, and I withdraw it.',
  'You are right, annoyingly, so let it drop.',
  'I withdraw, but I shall be back with a better one.',
  'Then it can wait for another generation.',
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

/** True of some word, whatever is being discussed, so that a long conversation never runs dry. */
export const RECOLLECTION: Phrasings = [
  'I was just thinking that {word} began as {first}.',
  'Do you remember when {word} was {first}?',
  'We have said {word} {times}, and I am not tired of it.',
  '{word} has been with us for {age}.',
  'Whatever else happens, {word} still means {means}.',
  'I have always liked {word} for {means}.',
  'Some day we must talk about {word}.',
];

/** The scribe's note. `{wish}` and `{doubt}` are the aims of the reformer and the keeper. */
export const NOTE: Phrasings = [
  '{reformer} {wish}; {keeper} {doubt}.',
  '{reformer} {wish}, while {keeper} {doubt}.',
  '{keeper} {doubt}, and {reformer} {wish}.',
];
