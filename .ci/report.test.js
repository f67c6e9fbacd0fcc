// Uses the example's report as an engineer would. Run it through .ci/browser.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const {after, before, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const {chromium} = require('playwright-core');

const address = pathToFileURL(path.join(process.env.WORK, 'report.html')).href;
const result = JSON.parse(fs.readFileSync(path.join(process.env.WORK, 'result.json'), 'utf8'));
const incidents = result.incidents.map((incident, index) => ({...incident, number: index + 1}));
const events = result.events.map((event, index) => ({...event, number: index + 1}));
const located = events.filter(event => event.status === 'LOCATED');
const numbers = some => some.map(event => event.number);
let browser;

before(async () => {
    // Chromium's sandbox does not start as root.
    browser = await chromium.launch({executablePath: process.env.CHROMIUM, chromiumSandbox: process.getuid?.() !== 0});
});
after(() => browser?.close());

/** A test on a fresh page, which also fails on any error or warning in the console and on any request but for the page itself. */
function scenario(name, steps, {hash = '', ...options} = {}) {
    test(name, async () => {
        const page = await browser.newPage({viewport: {width: 1200, height: 900}, offline: true, ...options});
        const problems = [];
        page.on('console', message => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
        page.on('pageerror', error => problems.push(error.message));
        page.on('request', request => request.url().split('#')[0] === address || problems.push(`request for ${request.url()}`));
        await page.goto(address + hash);
        await steps(page);
        await page.close();
        assert.deepEqual(problems, []);
    });
}

const shown = (page, selector) => page.locator(`${selector}:visible`).evaluateAll(all => all.map(element => Number(element.dataset.event)));
const rows = page => shown(page, '#event-table tbody tr');

const incidentsIn = (page, selector) => page.locator(`${selector}:visible`).evaluateAll(all => all.map(element => Number(element.dataset.incident)));
const eventsOf = incident => events.filter(event => event.incidentId === incident.id);
const widest = incidents.reduce((one, other) => eventsOf(other).length > eventsOf(one).length ? other : one);

scenario('the incidents come first, in order of time, each with its place', async page => {
    assert.equal(await page.locator('h2').first().textContent(), 'Incidents');
    assert.deepEqual(await incidentsIn(page, 'details.incident'), numbers(incidents));
    const times = await page.locator('.incident .time').allTextContents();
    assert.deepEqual(times, [...times].sort());
    assert.ok((await page.locator(`#incident-${widest.number} summary`).textContent()).includes(widest.summary));
});

scenario("an incident unfolds to its neighbours' views, and the map then has its arrows alone", async page => {
    assert.ok(eventsOf(widest).length > 1, 'the example needs a fault that neighbours also record');
    assert.deepEqual(await shown(page, '.incident tbody tr'), []);
    await page.locator(`#incident-${widest.number} summary`).click();
    const unfolded = await shown(page, '.incident tbody tr');
    assert.deepEqual([...unfolded].sort((a, b) => a - b), numbers(eventsOf(widest)));
    assert.ok(await page.locator(`#incident-${widest.number} .sketch .pointer`).isVisible());
    await page.locator('#map .pointer[hidden]').first().waitFor({state: 'attached'});
    assert.deepEqual(await incidentsIn(page, '#map .pointer'), [widest.number]);
    await page.locator(`#incident-${widest.number} a`).first().click();
    assert.deepEqual(await shown(page, 'details.event[open]'), [unfolded[0]]);
});

scenario("the search finds an incident by its alarm's id", async page => {
    await page.getByLabel('Search').fill(widest.id);
    assert.deepEqual(await incidentsIn(page, 'details.incident'), [widest.number]);
});

scenario('the table lists every event, and the map every located fault', async page => {
    assert.ok(located.length > 1 && located.length < events.length, 'the example needs located faults and another kind of event');
    assert.deepEqual(await rows(page), numbers(events));
    assert.deepEqual(await shown(page, '#map a'), numbers(located));
});

scenario('a heading sorts by number both ways, with empty cells last', async page => {
    const nearestFirst = numbers([...located].sort((a, b) => a.distance * a.lengthKm - b.distance * b.lengthKm));
    const others = numbers(events.filter(event => !located.includes(event)));
    await page.getByRole('button', {name: 'Distance'}).click();
    assert.deepEqual(await rows(page), [...nearestFirst, ...others]);
    await page.getByRole('button', {name: 'Distance'}).click();
    assert.deepEqual(await rows(page), [...nearestFirst.reverse(), ...others]);
});

scenario('the filters narrow the table, the map and the sections alike', async page => {
    await page.getByLabel('Show').selectOption('located');
    assert.deepEqual(await rows(page), numbers(located));
    const {lineId, faultType} = located[0];
    await page.getByLabel('Search').fill(`${lineId.toLowerCase()} ${faultType}`);
    const expected = numbers(located.filter(event => event.lineId.includes(lineId) && event.faultType.includes(faultType)));
    for (const selector of ['#event-table tbody tr', '#map a', 'details.event']) {
        assert.deepEqual(await shown(page, selector), expected, selector);
    }
    await page.getByLabel('Search').fill('no such line');
    assert.equal(await page.locator('#shown').textContent(), `0 of ${events.length} events shown`);
});

scenario('a row opens its event, with the evidence drawn', async page => {
    const {number} = located.find(event => event.records.length === 2);
    await page.locator(`#event-table tr[data-event="${number}"] .status`).click();
    assert.deepEqual(await shown(page, 'details[open]'), [number]);
    const section = page.locator(`#event-${number}`);
    assert.ok(Math.abs((await section.boundingBox()).y) < 2, 'the event is scrolled to the top');
    for (const part of ['.strip', '.waveforms', '.profiles', '.phasors', '.methods']) {
        assert.ok(await section.locator(part).isVisible(), part);
    }
    assert.notEqual(await section.locator('.curve').first().evaluate(curve => getComputedStyle(curve).stroke), 'none');
});

scenario('a fault on the map opens its event', async page => {
    const {number} = located.at(-1);
    await page.locator(`#map a[data-event="${number}"]`).click();
    assert.deepEqual(await shown(page, 'details[open]'), [number]);
});

scenario('an address opens its event', async page => {
    assert.deepEqual(await shown(page, 'details[open]'), [2]);
}, {hash: '#event-2'});

scenario('printing gives each event its page, and leaves the screen as it was', async page => {
    const pages = (await page.pdf({format: 'A4'})).toString('latin1').match(/\/Type \/Page\b/g).length;
    // An event takes two pages, or three with a circuit's tree or with wave fronts.
    const longer = await page.locator('details:has(.tree, .fronts)').count();
    assert.ok(pages > events.length && pages <= 2 * events.length + longer + 2, `${pages} pages`);
    assert.deepEqual(await shown(page, 'details[open]'), []);
});

scenario('a phone does not scroll sideways', async page => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
}, {hash: '#event-1', viewport: {width: 390, height: 800}});

scenario('without scripts the events still open', async page => {
    await page.locator('#event-1 summary').click();
    assert.ok(await page.locator('#event-1 .waveforms').isVisible());
    assert.ok(await page.locator('#filters').isHidden());
}, {javaScriptEnabled: false});

if (process.env.PICTURE) {
    scenario('the picture is saved', async page => {
        const top = await page.locator('details[open]').boundingBox();
        const last = await page.locator('details[open] .phasors').boundingBox();
        const scrolled = await page.evaluate(() => window.scrollY);
        const clip = {x: top.x, y: top.y + scrolled, width: top.width, height: last.y + last.height - top.y + 8};
        await page.screenshot({path: process.env.PICTURE, fullPage: true, clip});
    }, {hash: `#event-${located.find(event => event.circuitLines?.length > 1).number}`});
}
