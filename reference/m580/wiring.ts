import type { Clock } from '../clock';
import type { Listener } from './channel';
import { Channel } from './channel';
import type { Frame } from './exchange';
import type { Outputs } from './outputs';
import type { Parcel, Port } from './port';
import type { Side } from './settings';
import type { Heartbeat, TaskName } from './state';

export const LINK_STATES = ['up', 'down', 'a-deaf', 'b-deaf'] as const;
export type LinkState = (typeof LINK_STATES)[number];

/** Whether the ring joins the controllers, and the drops that it leads to from each. Drop 0 is next to A. */
const RINGS = {
  intact: { joined: true, A: [0, 1], B: [0, 1] },
  'one-break': { joined: true, A: [0, 1], B: [0, 1] },
  'a-no-drops': { joined: true, A: [], B: [0, 1] },
  'b-no-drops': { joined: true, A: [0, 1], B: [] },
  'no-drops': { joined: true, A: [], B: [] },
  split: { joined: false, A: [0], B: [1] },
  'a-isolated': { joined: false, A: [], B: [0, 1] },
  'b-isolated': { joined: false, A: [0, 1], B: [] },
  dead: { joined: false, A: [], B: [] },
} satisfies Record<string, { joined: boolean; A: number[]; B: number[] }>;

export type RingState = keyof typeof RINGS;
export const RING_STATES = Object.keys(RINGS) as readonly RingState[];

/** What the cables deliver to a controller. */
export interface Terminal extends Listener {
  readonly graceMs: number;
  beginFrame(frame: Frame): void;
  receiveData(task: TaskName, frame?: Frame): boolean;
  receiveApplication(parcel: Parcel): void;
  dropsChanged(): void;
}

/** One controller's end of the cables. */
class Socket implements Port {
  drops: readonly (Outputs | undefined)[] = [];
  /** What leads away from here. `Wiring.plugIn` sets it, before anything is powered. */
  far!: { socket: Socket; terminal: Terminal; link: Channel; ring: Channel };
  /** The task whose data comes too late for the receiver. */
  late: TaskName | undefined;

  constructor(readonly device: Outputs) {}

  announce(heartbeat: Heartbeat | undefined): void {
    this.far.link.send(heartbeat);
    this.far.ring.send(heartbeat);
  }

  listen(): void {
    const back = this.far.socket.far;
    back.link.repeat();
    back.ring.repeat();
  }

  beginFrame(frame: Frame): void {
    if (this.far.link.carries && this.late !== 'mast') this.far.terminal.beginFrame(frame);
  }

  sendData(task: TaskName, frame?: Frame): boolean {
    const { far } = this;
    if (!far.link.carries || this.late === task || !far.terminal.receiveData(task, frame)) return false;
    return far.ring.carries || far.socket.far.link.carries;
  }

  sendApplication(parcel: Parcel): void {
    if (this.far.link.carries) this.far.terminal.receiveApplication(parcel);
  }
}

/** The Hot Standby link and the remote I/O ring. */
export class Wiring {
  link: LinkState = 'up';
  ring: RingState = 'intact';
  private unplugged: number | undefined;
  readonly ports: Readonly<Record<Side, Socket>>;

  constructor(
    private readonly clock: Clock,
    private readonly drops: readonly Outputs[],
    device: Outputs,
  ) {
    this.ports = { A: new Socket(device), B: new Socket(device) };
  }

  plugIn(terminals: Readonly<Record<Side, Terminal>>): void {
    const towards = (side: Side): Socket['far'] => {
      const terminal = terminals[side];
      const link = new Channel(this.clock, 'link', terminal, terminal.graceMs);
      const ring = new Channel(this.clock, 'ring', terminal, terminal.graceMs);
      return { socket: this.ports[side], terminal, link, ring };
    };
    this.ports.A.far = towards('B');
    this.ports.B.far = towards('A');
    this.route();
  }

  setLink(link: LinkState): void {
    this.link = link;
    this.ports.A.far.link.connect(link === 'up' || link === 'a-deaf');
    this.ports.B.far.link.connect(link === 'up' || link === 'b-deaf');
  }

  setRing(ring: RingState): void {
    this.ring = ring;
    this.route();
  }

  /** Takes one drop off the ring, or with `undefined` puts it back. */
  unplugDrop(drop: number | undefined): void {
    this.unplugged = drop;
    this.route();
  }

  /** Holds up one task's data, or with `undefined` lets it through again. */
  delayData(task: TaskName | undefined): void {
    this.ports.A.late = this.ports.B.late = task;
  }

  private route(): void {
    const ring = RINGS[this.ring];
    const reached = (list: readonly number[]): (Outputs | undefined)[] =>
      this.drops.map((drop, at) => (list.includes(at) && at !== this.unplugged ? drop : undefined));
    const { A, B } = this.ports;
    A.drops = reached(ring.A);
    B.drops = reached(ring.B);
    for (const { far } of [A, B]) {
      far.ring.connect(ring.joined);
      far.terminal.dropsChanged();
    }
  }
}
