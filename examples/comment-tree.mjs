// A recursive template, and a limit on how deep a thread may go.
import { compile, Lazy } from 'hashema';

const comment = { author: String, text: String, replies: [Lazy(() => comment)] };
const thread = compile(comment, { maxDepth: 20 });

const say = (author, text, ...replies) => ({ author, text, replies });
console.log(thread.matches(say('Ada', 'First', say('Bob', 'Second'))));
console.log(
  thread.compare(say('Ada', 'First', say('Bob', 'Second', say(7, 'Third')))).failureMessage,
);

const endless = say('Ada', 'Again');
endless.replies.push(endless);
console.log(thread.compare(endless).mismatches[0].code);
