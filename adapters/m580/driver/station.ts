import { setTimeout as sleep } from 'node:timers/promises';
import { EXCEPTION } from '../../modbus/bank';
import type { Reader } from '../../modbus/reader';
import type { Trouble } from '../../modbus/reply';
import type { SignalReader, SignalValues } from '../../rig/signals';
import { SIGNATURE, VERSION } from '../shim/protocol';
import type { SignalName } from './map';

export type Words = SignalValues<SignalName>;

export type Answer =
  /** `moving`: the scan counter runs, or the map has none. */
  | { readonly kind: 'words'; readonly words: Words; readonly moving: boolean }
  /** It answers, but not with the shim's block. */
  | { readonly kind: 'other'; readonly trouble?: Trouble; readonly words?: Words }
  | { readonly kind: 'silent' | 'unsure'; readonly trouble: Trouble };

/** A counter that moved within a longer time than this may have stopped since. */
const RECENT_MS = 250;

/** An emulator on a busy host may get through less than a scan between two requests, however far apart. */
const FEWEST_REPEATS = 5;

export function isOurs({ numbers: { signature = SIGNATURE, version = VERSION } }: Words): boolean {
  return signature === SIGNATURE && version === VERSION;
}

/** As after a cold start, until a shim has run. */
export function isBlank(answer: Answer | undefined): boolean {
  return answer?.kind === 'other' && !!answer.words && Object.values(answer.words.numbers).every((word) => word === 0);
}

/** One address. A stopped controller answers with its last words, so only a moving counter shows that they are fresh. */
export class Station {
  private last: { readonly scans: number; readonly since: number; seenAt: number; repeats: number } | undefined;
  private wasSilent = false;
  /** It has been silent at some time, and so may have started since. */
  hasBeenSilent = false;
  /** The shim's block has been read here, so the map is right whatever its words are now. */
  hasShownBlock = false;
  /** Zeros have given way to the block with no restart between, so the application that starts here has the shim. */
  hasRunAfterZeros = false;
  private wasBlank = false;

  constructor(
    readonly reader: Reader,
    private readonly signals: SignalReader<SignalName>,
    /** Wall-clock time that no scan outlasts. */
    private readonly staleMs: number,
  ) {}

  async read(): Promise<Answer> {
    for (;;) {
      const answer = await this.glance();
      if (answer.kind !== 'words') {
        this.last = undefined;
        return answer;
      }
      const { words, sentAt, receivedAt } = answer;
      const { scans } = words.numbers;
      const { last } = this;
      if (scans === undefined) return { kind: 'words', words, moving: true };
      if (last?.scans === scans) {
        last.seenAt = receivedAt;
        const stands = ++last.repeats >= FEWEST_REPEATS && sentAt - last.since >= this.staleMs;
        if (stands) return { kind: 'words', words, moving: false };
      } else {
        this.last = { scans, since: receivedAt, seenAt: receivedAt, repeats: 0 };
        if (last && sentAt - last.seenAt <= RECENT_MS) return { kind: 'words', words, moving: true };
      }
      await sleep(Math.min(this.staleMs / 10, RECENT_MS / 10));
    }
  }

  /** One request, which cannot tell whether the words are fresh. */
  async glance(): Promise<
    Exclude<Answer, { kind: 'words' }> | { kind: 'words'; words: Words; sentAt: number; receivedAt: number }
  > {
    // Waiting out every retry for a controller that is off would slow each poll of its partner.
    const reply = await this.signals.read(this.reader, this.wasSilent ? { retries: 0 } : undefined);
    this.wasSilent = reply.kind === 'silent';
    this.hasBeenSilent ||= this.wasSilent;
    this.wasBlank &&= !this.wasSilent;
    if (reply.kind === 'ok') {
      const { value: words, sentAt, receivedAt } = reply;
      this.hasShownBlock ||= isOurs(words);
      this.hasRunAfterZeros ||= this.wasBlank && isOurs(words);
      this.wasBlank = isBlank({ kind: 'other', words });
      return isOurs(words) ? { kind: 'words', words, sentAt, receivedAt } : { kind: 'other', words };
    }
    if (reply.kind === 'exception' && reply.code <= EXCEPTION.illegalValue) return { kind: 'other', trouble: reply };
    return { kind: reply.kind === 'silent' ? 'silent' : 'unsure', trouble: reply };
  }
}
