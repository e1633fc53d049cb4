import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { htmlReport } from '../../../src/report/migration/html.js';
import { sandboxes } from '../../support/sandbox.js';
import { MARKUP, sampleFile, sampleReport } from './sample.js';

const sandbox = sandboxes();
const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find((path) => existsSync(path));
const NO_BROWSER = 'The HTML report is tested in Chromium, and there is none on PATH.';

if (!executablePath) {
  it('needs Chromium', ({ skip }) => {
    if (process.env.CI === 'true') throw new Error(NO_BROWSER);
    console.warn(NO_BROWSER);
    skip(NO_BROWSER);
  });
}

describe.runIf(executablePath)('the HTML report', () => {
  let browser: Browser;
  beforeAll(
    async () =>
      void (browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })),
  );
  afterAll(() => browser.close());

  async function open(colorScheme: 'light' | 'dark' = 'light') {
    const report = sampleReport(
      [sampleFile('src/A.java'), sampleFile(`${MARKUP}.java`, MARKUP)],
      MARKUP,
    );
    const url = pathToFileURL(
      sandbox({ 'report.html': htmlReport(report) }).path('report.html'),
    ).href;
    const page = await browser.newPage({ colorScheme, offline: true });
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(url);
    expect(requests).toEqual([url]);
    return page;
  }

  it('opens a file from the list, with highlighted Java and Kotlin side by side', async () => {
    const page = await open();
    expect(await page.locator('h1:visible').allTextContents()).toEqual(['75% is still Java']);
    await page.locator('nav').getByText('A.java').click();
    expect(await page.locator('h1:visible').allTextContents()).toEqual(['A.java']);
    const [java, kotlin] = await page.locator('.marked:visible td').all();
    expect([await java.textContent(), await kotlin.textContent()]).toEqual([
      '    int size() {',
      '    fun size() = 1',
    ]);
    expect((await kotlin.boundingBox())!.x).toBeGreaterThan((await java.boundingBox())!.x);
    expect(await kotlin.locator('.hljs-keyword').textContent()).toBe('fun');
    expect(await page.locator('.remark:visible').textContent()).toBe('note Counts.');
  });

  it('keeps source text and file names as text', async () => {
    const page = await open();
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('#file-1 > p').first().textContent()).toBe(`${MARKUP}.java`);
    expect(await page.locator('#file-1 td').first().textContent()).toBe(`/* ${MARKUP}`);
    expect(await page.locator('#findings .added').textContent()).toBe(`+val a = "${MARKUP}"`);
  });

  it('follows the system theme until the reader picks one', async () => {
    const page = await open('dark');
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).toBe('rgb(21, 23, 28)');
    await page.getByLabel('light').check();
    expect(await background()).toBe('rgb(255, 255, 255)');
  });
});
