import type { RunResult } from '../../engine/result';
import { formatDate } from '../../models/vocabulary/text';
import { markup } from '../markup';
import { SYSTEM_KINDS, verifiedOverTotal } from '../run-text';
import { table, type Section } from './layout';

/** It repeats what is signed for, so that the sheet cannot be put behind another record. */
export function signaturesSection(result: RunResult): Section {
  const { system, startedAt, verdict } = result;
  const rows = ['Tester', 'Witness'].map((signer) => [signer, '', '', '', '']);
  const body = markup`<p>For the run of ${formatDate(startedAt)} on <b>${system.name}</b> (${SYSTEM_KINDS[system.kind]}),
with the verdict <b>${verdict}</b>: ${verifiedOverTotal(result)}.</p>
${table('signatures', ['', 'Name', 'Organisation', 'Date', 'Signature'], rows)}`;
  return { id: 'signatures', title: 'Signatures', body };
}
