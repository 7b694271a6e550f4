import type { Exchange } from './voice.ts';

/** How the argument goes on after an objection of habit, effort or taste. */
export const DOUBTS_OF_TASTE = {
  habit: {
    answer: [
      'We all learnt {now} for {once}, and nobody was hurt.',
      'What is used most is relearnt soonest; we shall have practice enough by tonight.',
      '{ifRule}It is one rule, {other}, and a rule is learnt once.',
      '{ifSign}It is only one sign, {other}; you will have it by supper.',
      '{ifSign}You will know it the first time, and stop noticing by the third.',
      '{ifSign}It is an old friend in a new hat, and you will know it by its walk.',
      '{ifSign}Write it three times and your hand will prefer it.',
      'Nobody ever learnt anything without first unlearning something.',
      'Whoever comes after us will never know that it was otherwise.',
      'It leaves {spared} exactly as they were.',
      'You will stumble for a day, and then you will correct other people.',
      'A habit is only an old change that has grown comfortable.',
      'You say {now} without a thought, and that used to be {once}.',
    ],
    granted: [
      'I have learnt harder things, and at a greater age.',
      'It is true that {now} has stopped hurting.',
      'I suppose that my habits are not an argument.',
      'The young will manage, and I shall copy them.',
      'A little stumbling I can afford.',
      'I dare say I shall forget that I ever minded.',
      'Learning is the only exercise I get.',
      'It will give me something to do in the evenings.',
      'If you can learn it, {other}, anyone can.',
    ],
    denied: [
      'You spend other people’s patience very freely.',
      'Each change is easy, {other}; it is the sum that nobody can learn.',
      'You always say that we shall get used to it.',
      'I have not finished unlearning {once}.',
    ],
  },
  heritage: {
    answer: [
      '{now} was {once} once, and it means {still} as well as it ever did.',
      'We were left a language, {other}, not a museum.',
      'Then {subject} has had a good long rest.',
      'What you call the old way was somebody’s rash idea.',
      'You do not mourn {once} any more, now that you are used to {now}.',
      'The only languages that keep everything are the dead ones.',
      '{origin} was new once, and somebody grumbled.',
    ],
    granted: [
      'It has had a long life, and I should not be greedy.',
      'The archive will remember, even if we do not.',
      'Age alone is no reason; I of all people should know that.',
    ],
    denied: [
      'Something ought to reach the end as it began.',
      'We have so little left that our ancestors would know.',
      'It has lasted because nothing was wrong with it.',
    ],
  },
  restlessness: {
    answer: [
      'Then it has not had time to get comfortable, and will hardly notice.',
      'That only shows which way {subject} is travelling.',
      'Better to move it now than after it has put down roots.',
      'Changes come in runs, {other}, as one stone loosens the next.',
    ],
    granted: ['I had hardly grown fond of it, it is true.', 'Then let it finish its journey.'],
    denied: ['Let the poor thing sit down.', 'We have not yet seen what the last change did.'],
  },
  newSound: {
    answer: [
      'You have just said it yourself, and beautifully.',
      'The mouth makes {sound} by accident every day; I only ask that we mean it.',
      'A baby can do it, {other}.',
      'One more sound means more words that can be told apart.',
    ],
    granted: [
      'I have been trying {sound} under my breath, and it is not so hard.',
      'It is pleasant to gain a sound for once.',
    ],
    denied: [
      'I am too old to take in a lodger, even one as small as {sound}.',
      'We have not used up the sounds we have.',
    ],
  },
  length: {
    answer: [
      'Use will wear it down, as it wears down everything.',
      '{longer} is longer, and you have never complained.',
      'A moment longer to say is a moment less to puzzle over.',
      'Nobody here is so busy as all that, {other}.',
      'Give it ten generations and you will be complaining that it is too short.',
      'You get through {longer} without stopping for breath.',
    ],
    granted: [
      'I have timed it, and it is less than I feared.',
      'Breath is cheap, I suppose.',
      'Then I shall count on its wearing down.',
    ],
    denied: [
      'Why not wait until it has worn down, and bring it then?',
      'A moment each time is a lifetime in the end.',
      'One long word is no excuse for another.',
    ],
  },
  phrase: {
    answer: [
      '{subject} could mean a dozen things, and {coined} means one.',
      '{subject} is a description, {other}, and I am offering a name.',
      'Say {subject} twenty times a day and you will invent {coined} yourself.',
      'We can, as one can sit on a crate instead of a chair.',
      'Understood, yes, after a pause and a guess.',
    ],
    granted: [
      'It does take one word where I was spending two.',
      'I have been misunderstood with that phrase, now that I think of it.',
      'A name is tidier than a description, I allow.',
    ],
    denied: [
      '{subject} is paid for already.',
      'I have said {subject} all my life and always been served.',
      'Two old words are still cheaper than one new one.',
    ],
  },
  need: {
    answer: [
      'Getting by is not the same as saying what you mean.',
      'Nobody feels the need for a thing until the day after they have it.',
      'By that reasoning we would still be grunting, {other}, and thriftily.',
      '{subject} does the job the way a shoe does the job of a hammer.',
      '{ifBorn}Poor {subject} has more than enough to carry.',
    ],
    granted: [
      'Perhaps “well enough” is a low standard.',
      '{ifBorn}{subject} has been looking overworked, it is true.',
      'I have had to explain myself once or twice, I admit.',
    ],
    denied: [
      '“Well enough” is all that I ask of anything.',
      'Nobody has complained but you.',
      '{subject} has never let me down.',
    ],
  },
  surplus: {
    answer: [
      'Then one more will hardly be noticed.',
      'A child learns that many in a summer, {other}.',
      'We can always drop one that nobody says.',
    ],
    granted: ['It is a small share of the whole, I grant.', 'I shall look for one to drop, then.'],
    denied: ['That is what you said at each of the others.', 'Bring me one to strike out first.'],
  },
  laggards: {
    answer: [
      'They will follow one by one, as they come up for repainting.',
      'No script ever changed in a night, {other}.',
      'Then a reader can see the page changing, which is half the fun.',
      'Somebody has to go first.',
    ],
    granted: ['Slowly is how I would do it myself.', 'Then I have time to get used to it.'],
    denied: ['Two hands on one wall is a quarrel.', 'Half a change is worse than none.'],
  },
  labour: {
    answer: [
      'It is written once and read a thousand times.',
      'The wrist does not count, {other}, once it has the swing.',
      'Ink is cheaper than a dull page.',
      'What the hand enjoys, it does quickly.',
    ],
    granted: [
      'I was never afraid of work.',
      'If it is read the better for it, I can spare the time.',
    ],
    denied: [
      'Your stroke is a moment; mine is an afternoon.',
      'Your ink is cheap; my time is not.',
    ],
  },
  looks: {
    answer: [
      'That is just what I like about it.',
      '{ifRule}On one glyph, perhaps; across a whole page it looks like a style.',
      'Every hand looked wrong to the people who had learnt the one before.',
      'They stopped being pictures the day that we began to read them.',
      'Look at {word} again, and tell me that it has lost anything.',
      'You are seeing what it was; try seeing what it is.',
      'A script with no oddity has no face.',
    ],
    granted: [
      'I have looked again, and it is not ugly.',
      '{ifRule}A row of them has a certain order.',
      'It may be only that I am not used to it.',
      'It grows on one, like lichen.',
    ],
    denied: [
      'I have looked again, and it is worse.',
      '{ifRule}A fault repeated is still a fault.',
      'The old shape had a reason, and this has only a mood.',
    ],
  },
  other: {
    answer: [
      'That is true, and I think it is worth it.',
      'I had thought of that, {other}, and it is a smaller price than it looks.',
      'Granted, but standing still has its costs too.',
      'I do not deny it; I only say that we shall get used to it.',
      'That will matter for a generation, and the good will last for many.',
      'If that is the worst you can find, I am encouraged.',
    ],
    granted: [
      'I had not looked at it from that side.',
      'You have me there, {other}.',
      'I dislike it less than I did a minute ago.',
    ],
    denied: [
      'That is neatly put, and it does not meet my point.',
      'You have answered a smaller objection than the one I made.',
      'I have listened, {other}, and I am where I was.',
    ],
  },
} satisfies Record<string, Exchange>;
