import type { PanelParts } from '../../engine/contracts/panel-state';
import type { Explainer, Standing } from '../../engine/watch/explainer';
import type { Model } from '../../models/contract';
import { roleInWords } from '../../models/vocabulary/role-words';
import type { PairControls, PairNews } from '../serve/pair-controls';
import type { Panel, PanelSource } from './panel';
import type { Handlers } from './panel-server';
import { pulledIn, ringEventFor } from './pulled-cables';

const LOOK_MS = 100;
const PHYSICAL = /^(power-o\w+|link|ring):/;
const RING_CABLE = /^ring[1-4]$/;

/** A served pair on the panel: a page may apply the events that the pair offers, as a typed line may. */
export class ServeSource implements PanelSource {
  readonly handlers: Handlers = {
    event: ({ event }) => this.apply(event),
    pull: ({ cable }) => this.move(cable, true),
    plug: ({ cable }) => this.move(cable, false),
  };
  private readonly says: ReadonlyMap<string, string>;
  private readonly timer = setInterval(() => this.look(), LOOK_MS).unref();
  private readonly unsubscribe: () => void;
  /** The pair as it last stood at rest. Undefined while it is on its way. */
  private standing: Standing | undefined;
  /** Counts the news, so that a wait for rest can tell whether it is still the latest. */
  private stirs = 0;
  private isAtRest = true;
  /** `ring:one-break` stands for any one cable. */
  private oneBreak = 'ring1';

  constructor(
    private readonly panel: Panel,
    private readonly pair: PairControls,
    model: Pick<Model, 'events'>,
    private readonly explainer: Explainer<unknown>,
  ) {
    this.says = new Map(model.events.map(({ name, says }) => [name, says]));
    this.unsubscribe = pair.subscribe((news) => this.hear(news));
    this.look();
  }

  parts(): PanelParts {
    const { pair, says } = this;
    const leftOut = this.leftOut();
    return {
      bench: { pulled: this.pulled(), isComplete: true, setting: pair.setting() },
      controls: pair.events.map((event) => ({
        event,
        says: says.get(event) ?? event,
        refusal: pair.refusal(event) ?? leftOut.get(event),
      })),
      explanation: this.explainer.explanation,
    };
  }

  close(): void {
    clearInterval(this.timer);
    this.unsubscribe();
  }

  /** The commands that the manuals forbid or do not describe now. A breaker or a cable can always be moved. */
  private leftOut(): Map<string, string> {
    const refusals = this.standing ? [...this.explainer.refusals(this.standing)] : [];
    return new Map(refusals.filter(([event]) => !PHYSICAL.test(event)));
  }

  private look(): void {
    const { pair, panel } = this;
    const facts = pair.observe();
    panel.see({ facts });
    this.standing = this.isAtRest ? { facts, setting: pair.setting() } : undefined;
    if (this.isAtRest) this.explainer.settle(facts);
  }

  private hear(news: PairNews): void {
    if (news.kind === 'event') {
      const reason = news.by === 'fixture' ? 'through the fixture' : undefined;
      this.panel.note({ kind: 'event', text: this.says.get(news.event) ?? news.event, reason });
      this.explainer.begin(news.event, this.standing, news.by === 'hand' && this.panel.isWatched());
    } else
      this.panel.note({
        kind: 'role',
        text: `${news.side} is ${roleInWords(news.to)} (was ${roleInWords(news.from)})`,
      });
    this.isAtRest = false;
    this.look();
    const stir = ++this.stirs;
    void this.pair.settled().then(() => {
      if (stir !== this.stirs) return;
      this.isAtRest = true;
      this.look();
    });
  }

  private apply(event: string): string | undefined {
    const { pair, says } = this;
    if (!pair.events.includes(event)) return 'The served pair has no such event.';
    const refusal = pair.refusal(event) ?? this.leftOut().get(event);
    if (refusal !== undefined) return `Impossible now: ${refusal}.`;
    void pair.apply(event).then((outcome) => {
      const told = outcome.done ? Object.entries(outcome.facts ?? {}) : [['impossible now', outcome.reason]];
      for (const [name, value] of told)
        this.panel.note({ kind: 'info', text: `${says.get(event)}: ${name}: ${value}` });
    });
    return undefined;
  }

  private pulled(): string[] {
    const setting = this.pair.setting();
    return pulledIn(setting).map((cable) =>
      setting.ring === 'one-break' && cable === 'ring1' ? this.oneBreak : cable,
    );
  }

  private move(cable: string, isPull: boolean): string | undefined {
    if (!RING_CABLE.test(cable)) return 'The ring has no such cable.';
    const others = this.pulled().filter((each) => RING_CABLE.test(each) && each !== cable);
    const wanted = isPull ? [...others, cable].sort() : others;
    const event = ringEventFor(wanted, this.pair.events);
    if (event === undefined) {
      const numbers = wanted.map((each) => each.slice(-1)).join(' and ');
      return `The model has no ring with cables ${numbers} out. Plug one in, or choose a state under "Link and ring".`;
    }
    const refusal = this.apply(event);
    if (refusal === undefined && wanted.length === 1) this.oneBreak = wanted.join();
    return refusal;
  }
}
