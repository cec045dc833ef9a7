import type { Application } from './application';
import type { Frame } from './exchange';
import type { Outputs } from './outputs';
import type { Heartbeat, TaskName } from './state';

/** An application on its way into a controller, with the mismatch flags that it is loaded with. */
export interface Parcel {
  readonly application: Application;
  readonly logicAllowed: boolean;
  readonly firmwareAllowed: boolean;
  readonly run: boolean;
}

/** A controller's cables: its only way to anything outside itself. */
export interface Port {
  /** Sends this heartbeat from now on, or none. */
  announce(heartbeat: Heartbeat | undefined): void;
  /** Starts to receive heartbeats. */
  listen(): void;
  beginFrame(frame: Frame): void;
  /** Sends a task's data, and says whether the acknowledgement came back. Only MAST has a frame. */
  sendData(task: TaskName, frame?: Frame): boolean;
  sendApplication(parcel: Parcel): void;
  /** Each configured drop, if the ring leads to it. */
  readonly drops: readonly (Outputs | undefined)[];
  readonly device: Outputs;
}
