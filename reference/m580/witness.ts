import type { Application } from './application';
import type { Controller } from './controller';
import type { Outputs } from './outputs';
import type { Phase } from './state';

/** Is told what happens inside a pair, for measuring. It must change nothing. */
export interface Witness {
  entered(controller: Controller, from: Phase): void;
  transferred(application: Application): void;
  written(outputs: Outputs): void;
  fellBack(outputs: Outputs): void;
}
