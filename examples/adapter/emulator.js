// Stands in for your emulator: a program that does not speak Modbus. It answers each line of JSON on its standard
// input with one on its standard output. Behind that protocol is the built-in reference pair.
const { createInterface } = require('node:readline');
const { openReference } = require('hsby-conformance');

// EMULATOR_FAULT names a seeded fault, to show what a failure looks like.
const pair = openReference('m580', { fault: process.env.EMULATOR_FAULT });

async function answer({ command, event }) {
  if (command === 'reset') await pair.restart();
  if (command !== 'do') return { status: await pair.observe() };
  const applied = await pair.apply(event, { fits: () => true, before: {} });
  return applied.kind === 'settled' ? { status: applied.facts } : { error: applied.reason };
}

async function main() {
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(await answer(JSON.parse(line))));
  }
}

main();
