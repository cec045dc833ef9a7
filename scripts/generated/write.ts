import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../adapters/files/package-root';
import { requirementsPages } from './requirements-pages';
import { suitesPage } from './suites-page';
import { publicSurface } from './surface';

const pages = { ...requirementsPages(), ...suitesPage() };
for (const [path, text] of Object.entries(pages)) writeFileSync(join(PACKAGE_ROOT, path), text);

// Names are only ever added, so that one which a release had cannot be dropped by running this.
const file = join(PACKAGE_ROOT, 'test/surface.json');
const recorded = JSON.parse(readFileSync(file, 'utf8')) as string[];
writeFileSync(file, `${JSON.stringify([...new Set([...recorded, ...publicSurface()])].sort(), null, 2)}\n`);
