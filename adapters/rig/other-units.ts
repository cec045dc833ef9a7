import type { Endpoint } from '../modbus/endpoint';
import type { Reader, Readers } from '../modbus/reader';

/** The unit ids that controllers have unless somebody changes them. */
const USUAL_UNITS = [255, 1, 0];

/** Another usual unit id under which this endpoint shows the whole map. */
export async function answeringUnit(
  readers: Readers,
  endpoint: Endpoint,
  showsMap: (reader: Reader) => Promise<boolean>,
): Promise<number | undefined> {
  for (const unit of USUAL_UNITS) {
    if (unit === endpoint.unit || (unit === 0 && endpoint.kind !== 'tcp')) continue;
    if (await showsMap(readers.reader({ ...endpoint, unit }))) return unit;
  }
  return undefined;
}
