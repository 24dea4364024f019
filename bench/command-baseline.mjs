// Parses each line of a file, and does nothing else. It is quicker than node:readline.
import { createReadStream } from 'node:fs';

let count = 0;
let unfinished = '';
for await (const chunk of createReadStream(process.argv[2], 'utf8')) {
  const lines = (unfinished + chunk).split('\n');
  unfinished = lines.pop();
  for (const line of lines) JSON.parse(line);
  count += lines.length;
}
console.log(`${count} lines`);
