import once from './once.mjs';

export default {
  ...once,
  title: 'Build twenty tagged hashes with a nested hash each, and check one value',
  workloads: ['nested-union'],
  peers: ['valibot'],
};
