import { node } from '../support/processes';

/** The results with React's `decodeReply`, and with its decoder of streams, for an empty file. */
const submit = (fileName) =>
  JSON.parse(
    node(['--conditions', 'react-server', 'spec/package/fixtures/server-action.mjs', fileName]),
  );

test('an untouched file input is absent in a server action', () => {
  expect(submit('')).toMatchObject(Array(2).fill({ hasUpload: false, keys: ['title'] }));
});

test('an empty file with a name is a file', () => {
  expect(submit('a.txt')).toEqual(
    Array(2).fill({ name: 'a.txt', hasUpload: true, keys: ['title', 'scan'] }),
  );
});
