import type { FieldName } from './fields';

/** See `Model.mechanisms`. */
export const MECHANISMS: Readonly<Record<string, readonly (FieldName | `${'CHS' | 'IEC' | 'HSBY'}-${string}`)[]>> = {
  'transfer area': [
    ...['transferred', 'heap', 'switchover.valuesKept', 'transfer.gaps'],
    ...['transfer.0x', 'transfer.1x', 'transfer.3x', 'transfer.4x'],
  ],
  override: ['CHS-KEY-04', 'CHS-KEY-05', 'CHS-KEY-06'],
  'non-transfer area': ['nontransfer', 'transfer.leaked'],
  ...Object.fromEntries(['port1', 'port2', 'port3'].map((port) => [`${port} address`, [port, `switchover.${port}`]])),
};
