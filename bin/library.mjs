// The package's entry. Its types are those of src/library/index.ts.

import { start } from './start.js';

const KEY = Symbol.for('dauber.library');

if (!globalThis[KEY]) await start({});

export const { createFile, createVector, defineNode, InputError, loadGraph, port, runGraph } =
  globalThis[KEY];
