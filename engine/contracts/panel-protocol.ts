/** What passes between the live page and the command, as JSON. */

/** What a page may ask for. Each command takes only some of these. */
export type PanelRequest =
  | { readonly kind: 'event'; readonly event: string }
  | { readonly kind: 'pull' | 'plug'; readonly cable: string }
  /** `prompt` is the number of the prompt, so that a late answer is not taken for that of the next one. */
  | { readonly kind: 'answer'; readonly prompt: number; readonly choice: string }
  | { readonly kind: 'remark'; readonly text: string }
  | { readonly kind: 'pause' };

export interface PanelUpdate {
  readonly title: string;
  /** HTML by the id of its region. On the wire, only those that have changed. */
  readonly regions: Readonly<Record<string, string>>;
  /** The command may turn to planning, and then send nothing for a while. */
  readonly mayPlan: boolean;
  /** Nothing follows this update. */
  readonly hasEnded: boolean;
}
