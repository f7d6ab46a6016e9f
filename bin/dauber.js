#!/usr/bin/env node
// The command, and each of its worker threads.

const { isBuilt, start } = require('./start.js');

if (isBuilt) {
  void start({ isCommand: true });
} else {
  console.error('Dauber is not built yet. Run `npm install` in its folder.');
  process.exitCode = 1;
}
