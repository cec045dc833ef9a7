import type { System } from '../../engine/system';

/** Puts more work around the closing of this system. */
export function closingWith(system: System, around: (close: System['close']) => ReturnType<System['close']>): void {
  const close = system.close.bind(system);
  system.close = () => around(close);
}
