import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { markup } from '../markup';
import { SYSTEM_KINDS, verifiedOverTotal } from '../run-text';
import { timeText } from '../time-text';
import { table, type Section } from './layout';

/** It repeats what is signed for, so that the sheet cannot be put behind another record. */
export function signaturesSection(result: RunResult): Section {
  const { system, startedAt, verdict, procedure, record, failures } = result;
  const place = [record?.client, record?.site, record?.project].filter(Boolean).join(', ');
  const rows = ['Tester', 'Witness', 'Client'].map((signer) => [signer, '', '', '', '']);
  const body = markup`<p>For the run of ${timeText(result, startedAt)} on <b>${system.name}</b> (${SYSTEM_KINDS[system.kind]})${place && `, for ${place}`}.
${procedure && markup`The procedure was ${procedure.name}, with the checksum <code>${procedure.checksum}</code>.`}
The verdict is <b>${verdict.toUpperCase()}</b>: ${verifiedOverTotal(result)}.
${failures.length > 0 && `The punch list has ${counted(failures.length, 'defect')}.`}</p>
${table('signatures', ['', 'Name', 'Organisation', 'Date', 'Signature'], rows)}`;
  return { id: 'signatures', title: 'Signatures', body };
}
