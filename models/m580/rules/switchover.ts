import { underTopic, type Rule } from '../../rules/rule';
import { guide, TRANSITIONS } from '../source';
import type { StepContext } from '../step-context';
import { becomePrimary } from './effects';

const CAUSES = guide('Switchover Causes');

/** Self is primary without drops, and its partner, standby before this step too, sees one. */
const onlyStandbySeesDrop = (it: StepContext): boolean =>
  it.are('primary', 'standby') && it.onlyPartnerSeesDrop && it.was.partner.role === 'standby' && !it.mirror.started;

const isLoading = ({ event }: StepContext): boolean => event.verb.startsWith('download');

export const SWITCHOVER = underTopic<Rule<StepContext>>('Switchover causes', [
  {
    id: 'M580-SWO-01',
    title: 'The primary halts',
    source: CAUSES,
    says: 'The standby takes over from a primary that halts.',
    when: (it) => it.are('standby', 'halt'),
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-02',
    title: 'The primary has an unrecoverable error',
    source: CAUSES,
    says: 'The standby takes over from a primary with an unrecoverable hardware or system error.',
    when: (it) => it.are('standby', 'error'),
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-03',
    title: 'The primary is stopped',
    source: CAUSES,
    says: 'The standby takes over from a primary that is stopped.',
    when: (it) => it.are('standby', 'stop') && it.partner.online && !isLoading(it),
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-04',
    title: 'An application is transferred to the primary',
    source: CAUSES,
    says: 'The standby takes over from a primary that is being given an application.',
    when: (it) => it.are('standby', 'stop') && isLoading(it),
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-05',
    title: 'The primary loses power',
    source: CAUSES,
    says: 'The standby takes over from a primary that loses power.',
    when: (it) => it.are('standby', 'off'),
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-06',
    title: 'The primary is cut off from every remote drop',
    source: CAUSES,
    says: 'On a sound Hot Standby link, a primary that is left without drops hands over to a standby that sees one.',
    when: (it) => onlyStandbySeesDrop(it) && it.linkUp && !it.was.onlyPartnerSeesDrop,
    effect: (it) => it.mirror.takeControl(),
  },
  {
    id: 'M580-SWO-07',
    title: 'The primary is set offline',
    source: TRANSITIONS,
    says: 'The standby takes over from a primary that is set offline.',
    when: ({ self, partner }) => self.role === 'standby' && partner.role !== 'primary' && !partner.online,
    effect: becomePrimary,
  },
  {
    id: 'M580-SWO-08',
    title: 'A primary without drops has a standby with drops, and no cause applies',
    source: CAUSES,
    says: 'If the link is one-way, or the drops were lost earlier, a primary without drops stays or hands over, but one is primary.',
    when: (it) => onlyStandbySeesDrop(it) && it.mirror.hears && it.seesChange,
    effect: (it) => {
      const point = it.was.onlyPartnerSeesDrop ? 'late-handover' : 'drops-over-one-way';
      if (it.reading(point, ['stays', 'hands-over']) === 'stays') return;
      it.mirror.takeControl();
      if (!it.knows) it.hold();
    },
  },
]);
