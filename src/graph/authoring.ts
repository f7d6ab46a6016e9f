// All that a node file needs from the graph.

export { defineNode, type NodeContext } from './define-node';
export { port, portRow, rowValues } from './ports';
export { defineTask } from './tasks';
export { createVector } from './values';
