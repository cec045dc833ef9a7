import type { Expectation } from '../../engine/system';
import type { EventInfo, Facts } from '../../models/contract';
import { parseEvent } from '../../models/vocabulary/event-name';
import { roleInWords } from '../../models/vocabulary/role-words';
import { SIDES } from '../../models/vocabulary/sides';
import { plain } from '../../models/vocabulary/text';
import type { CableMove, Cabling } from './cables';

/** By verb. `@` stands for the controller. */
const IMPERATIVES: Readonly<Record<string, string>> = {
  stop: 'Stop controller @ from the programming tool.',
  run: 'Set controller @ to RUN from the programming tool.',
  init: 'Initialise controller @ from the programming tool.',
  reset: 'Reset controller @.',
  download: 'Download the current application to controller @.',
};

function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

function movesInWords(moves: readonly CableMove[], isSure: boolean): string {
  const isPower = moves.some(({ cable }) => cable.startsWith('power'));
  const sentences = (['plug', 'pull'] as const).flatMap((move) => {
    const names = moves.filter((each) => each.move === move).map(({ name }) => name);
    if (names.length === 0) return [];
    if (move === 'plug' && !isSure) return [`Plug in whichever of these is out: ${listed(names)}.`];
    const verb = (isPower ? { plug: 'Switch on', pull: 'Switch off' } : { plug: 'Plug in', pull: 'Unplug' })[move];
    return [`${verb} ${listed(names)}${names.length > 1 ? ', together' : ''}.`];
  });
  return sentences.join(' ');
}

/** What the operator is to do for an event: the rig file's own instruction, or else what follows from the cables. */
export function actionFor(
  { name, says }: Pick<EventInfo, 'name' | 'says'>,
  cabling: Cabling,
  instruction?: string,
): { readonly text: string; readonly cables: readonly CableMove[] } {
  const { moves, isSure } = cabling.movesFor(name);
  const { verb, sides } = parseEvent(name);
  const usual = moves.length > 0 ? movesInWords(moves, isSure) : IMPERATIVES[verb]?.replace('@', sides.join());
  const text = instruction?.replaceAll('{event}', () => name) ?? usual ?? `See to it that ${says}.`;
  return { text: plain(text).trim(), cables: moves };
}

/** Such as "controller A should be off, and controller B primary". Undefined if the model has no one answer to give. */
export function expectedRoles(roles: readonly string[], { fits }: Pick<Expectation, 'fits'>): string | undefined {
  const [A = [], B = []] = SIDES.map((side) => roles.filter((role) => fits({ [`${side}.role`]: role })));
  if (A.length === 0 || B.length === 0) return undefined;
  return `controller A should be ${roleInWords(A)}, and controller B ${roleInWords(B)}`;
}

/** Such as "A is off, B is primary". */
export function seenRoles(facts: Facts): string {
  return SIDES.map((side) => `${side} is ${roleInWords(facts[`${side}.role`])}`).join(', ');
}

export function ledQuestion(field: string): string {
  const [side, , led = ''] = field.split('.');
  return `What does the ${led.replaceAll('_', ' ')} LED of controller ${side} show?`;
}
