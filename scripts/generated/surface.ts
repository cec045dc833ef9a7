import { programFor } from '../../cli/program';
import { FAMILIES, modelOf } from '../../models/families';

/** Every public name that the command line and the models give, one to an entry. */
export function publicSurface(): string[] {
  const commands = programFor([]).program.commands.flatMap((command) => [
    `command ${command.name()}`,
    ...command.options.map(({ long }) => `flag ${command.name()} ${long}`),
  ]);
  const families = FAMILIES.map(modelOf).flatMap(({ family, suites, events, rules, openPoints }) => [
    ...suites.map(({ name }) => `suite ${family} ${name}`),
    ...events.map(({ name, says }) => `event ${family} ${name}: ${says}`),
    ...rules.map(({ id }) => `requirement ${family} ${id}`),
    ...openPoints.flatMap(({ name, readings }) => Object.keys(readings).map((it) => `reading ${family} ${name}=${it}`)),
  ]);
  return [...commands, ...families];
}
