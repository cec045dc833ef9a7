// An adapter for an emulator that talks JSON lines on its standard streams. Copy this folder, and try it with
//   npx hsby run --adapter adapter/adapter.js
const { spawn } = require('node:child_process');
const { join } = require('node:path');
const { createInterface } = require('node:readline');

exports.family = 'm580';

/** @type {import('hsby-conformance').AdapterModule['open']} */
exports.open = () => {
  // Detached, so that Ctrl-C reaches the harness alone and the pair can still be put back.
  const emulator = spawn(process.execPath, [join(__dirname, 'emulator.js')], {
    stdio: ['pipe', 'pipe', 'inherit'],
    detached: true,
    windowsHide: true,
  });
  const replies = createInterface({ input: emulator.stdout })[Symbol.asyncIterator]();
  // An emulator that has died shows below, as the end of its replies.
  emulator.stdin.on('error', () => {});

  async function ask(request) {
    emulator.stdin.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await replies.next();
    if (done) throw new Error('the emulator has ended');
    return JSON.parse(value);
  }

  return {
    name: 'Example emulator',
    kind: 'emulator',
    permits: ['no-primary', 'two-primaries', 'load', 'broadcast-storm'],

    // Field names are those of docs/reference/m580-events.md. Leave out what you cannot see, and never guess.
    observe: async () => (await ask({ command: 'status' })).status,

    async apply(event) {
      const { status, error } = await ask({ command: 'do', event });
      return error ? { kind: 'inconclusive', reason: error } : { kind: 'settled', facts: status };
    },

    // With restart(), the harness can start each attempt at a shorter failure from the initial state.
    async restart() {
      await ask({ command: 'reset' });
    },

    async close() {
      emulator.stdin.end();
      return [];
    },
  };
};
