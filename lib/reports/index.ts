export { annotate, type AnnotateOptions } from './annotate/annotate';
export { errorsByPath } from './errors-by-path';
export { errorTree, type ErrorTree } from './error-tree';
export { messagesByPath } from './messages-by-path';
export { report } from './report';
