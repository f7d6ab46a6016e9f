// Starts the built program. Node's loader for modules and the parsing of the program would take as long as
// slicing a small part does, so this is CommonJS and hands V8 the bytecode that the build saved. V8 ignores
// that if it comes from another version.

const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, '..', 'dist', 'node', 'program.js');
const bytecode = join(__dirname, '..', 'dist', 'node', 'program.bytecode');

const importModule = async (name) => (isBuiltin(name) ? require(name) : import(name));

/** `role` becomes part of the program's `import.meta`. */
exports.start = (role) => {
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  if (process.env.DAUBER_SAVE_BYTECODE)
    process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
  const meta = { ...role, url: pathToFileURL(filename).href, dirname: join(filename, '..') };
  return script.runInThisContext()(createRequire(filename), importModule, meta);
};

exports.isBuilt = existsSync(filename);
