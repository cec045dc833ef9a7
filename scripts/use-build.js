// Has the tests load the build in place of the source. It starts sooner, and runs faster than tsx's output, which names
// every function anew each time that it is made.
const { existsSync } = require('node:fs');
const Module = require('node:module');
const { join, relative } = require('node:path');

const root = join(__dirname, '..');
const resolve = Module._resolveFilename;

Module._resolveFilename = function (request, parent, ...rest) {
  if (request.startsWith('.') && parent?.path?.startsWith(join(root, 'test'))) {
    const built = join(root, 'dist', relative(root, join(parent.path, request)));
    const file = [`${built}.js`, join(built, 'index.js')].find((each) => existsSync(each));
    if (file) return file;
  }
  return resolve.call(this, request, parent, ...rest);
};
