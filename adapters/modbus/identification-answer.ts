/** The server's side of function 43/14, Read Device Identification. */
import { EXCEPTION, type Identity } from './bank';

export const MEI_TYPE = 14;

const ACCESS = { basic: 1, regular: 2, extended: 3, individual: 4 } as const;
const LAST_BASIC_OBJECT = 2;

/** Regular identification, by stream and one object at a time. */
const CONFORMITY = 0x82;

/** Five objects of this length fit one reply, so no more ever follows. */
const LONGEST_OBJECT = 47;

type DeviceObject = readonly [id: number, text: string];

function objectsOf({ vendorName, productCode, revision, productName, modelName }: Identity): DeviceObject[] {
  return [
    [0, vendorName],
    [1, productCode],
    [2, revision],
    [4, productName],
    [5, modelName],
  ];
}

/** A stream that is asked for from an object which it does not have starts at its beginning. */
function objectsAskedFor(identity: Identity, access: number, first: number): DeviceObject[] {
  const all = objectsOf(identity);
  if (access === ACCESS.individual) return all.filter(([id]) => id === first);
  const stream = all.filter(([id]) => access !== ACCESS.basic || id <= LAST_BASIC_OBJECT);
  return stream.some(([id]) => id === first) ? stream.filter(([id]) => id >= first) : stream;
}

/** The reply, or an exception code. */
export function identify(identity: Identity | undefined, request: Buffer): Buffer | number {
  if (identity === undefined || (request[1] ?? MEI_TYPE) !== MEI_TYPE) return EXCEPTION.illegalFunction;
  const [functionCode = 0, , access = 0, first = 0] = request;
  if (request.length !== 4 || access < ACCESS.basic || access > ACCESS.individual) return EXCEPTION.illegalValue;
  const objects = objectsAskedFor(identity, access, first);
  if (objects.length === 0) return EXCEPTION.illegalAddress;
  const listed = objects.flatMap(([id, text]) => {
    const bytes = Buffer.from(text, 'ascii').subarray(0, LONGEST_OBJECT);
    return [id, bytes.length, ...bytes];
  });
  return Buffer.from([functionCode, MEI_TYPE, access, CONFORMITY, 0, 0, objects.length, ...listed]);
}
