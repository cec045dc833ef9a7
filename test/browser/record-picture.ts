// Makes docs/guides/record.png again, from a real run: node --import tsx test/browser/record-picture.ts
import { join } from 'node:path';
import { hsby, ROOT, scratch } from '../hsby';
import { launchChromium, openPage } from './chromium';

async function main() {
  const { reports } = hsby(['run', '--no-html', '--json', '--out', scratch()]).json();
  const browser = await launchChromium();
  const { page } = await openPage(browser, reports.record, { viewport: { width: 900, height: 900 } });
  const lastRow = await page.locator('.matrix tr[id]').nth(2).boundingBox();
  const clip = { x: 0, y: 0, width: 900, height: Math.ceil(lastRow.y + lastRow.height) + 1 };
  await page.screenshot({ path: join(ROOT, 'docs/guides/record.png'), clip });
  await browser.close();
}

main();
