import type { Address } from '../modbus/address';
import type { Endpoint } from '../modbus/endpoint';
import type { Readers } from '../modbus/reader';

/** The unit ids that controllers have unless somebody changes them. */
const USUAL_UNITS = [255, 1, 0];

/** Another usual unit id under which this endpoint lets the address be read. */
export async function answeringUnit(readers: Readers, endpoint: Endpoint, at: Address): Promise<number | undefined> {
  for (const unit of USUAL_UNITS) {
    if (unit === endpoint.unit || (unit === 0 && endpoint.kind !== 'tcp')) continue;
    const reply = await readers.reader({ ...endpoint, unit }).read(at.table, at.offset, 1, { retries: 0 });
    if (reply.kind === 'ok') return unit;
  }
  return undefined;
}
