// Sorts, filters, opens and prints the incidents and their events. The page can be read without it.
'use strict';
(() => {
    const table = document.getElementById('event-table');
    if (!table) {
        return;
    }
    const body = table.tBodies[0];
    const rows = [...body.rows];
    const sections = [...document.querySelectorAll('details.event')];
    const incidents = [...document.querySelectorAll('details.incident')];
    const search = document.getElementById('search');
    const status = document.getElementById('status');
    const collator = new Intl.Collator('en', {numeric: true});
    const words = rows.map(row => [...row.cells].map(cell => cell.textContent).concat(row.dataset.words).join('\n').toLowerCase());

    function filter() {
        const terms = search.value.toLowerCase().split(/\s+/);
        const shown = new Set();
        rows.forEach((row, i) => {
            row.hidden = !terms.every(term => words[i].includes(term)) || (status.value !== '' && !row.dataset.tags.split(' ').includes(status.value));
            if (!row.hidden) {
                shown.add(row.dataset.event);
            }
        });
        for (const element of document.querySelectorAll('details.event, #map a')) {
            element.toggleAttribute('hidden', !shown.has(element.dataset.event));
        }
        for (const incident of incidents) {
            const own = `${incident.firstElementChild.textContent}\n${incident.dataset.words}`.toLowerCase();
            incident.hidden = !(status.value === '' && terms.every(term => own.includes(term)))
                && ![...incident.querySelectorAll('tr[data-event]')].some(row => shown.has(row.dataset.event));
        }
        point();
        const [some, all] = [shown.size, rows.length].map(count => count.toLocaleString('en'));
        document.getElementById('shown').textContent = some === all ? '' : `${some} of ${all} events shown`;
    }

    // The map has the arrows of the incidents that are unfolded, or of all those shown if none is.
    function point() {
        const shown = incidents.filter(incident => !incident.hidden);
        const chosen = new Set(shown.filter(incident => incident.open).map(incident => incident.dataset.incident));
        const pointing = chosen.size > 0 ? chosen : new Set(shown.map(incident => incident.dataset.incident));
        document.querySelectorAll('#map .pointer').forEach(arrows => arrows.toggleAttribute('hidden', !pointing.has(arrows.dataset.incident)));
    }

    // Empty cells come last, whichever way the column is sorted.
    function sort(heading) {
        const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
        table.querySelector('[aria-sort]').removeAttribute('aria-sort');
        heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
        const keyed = rows.map(row => {
            const cell = row.cells[heading.cellIndex];
            return {row, empty: ['', '–'].includes(cell.textContent), text: cell.textContent, number: Number(cell.dataset.key)};
        });
        keyed.sort((a, b) => a.empty - b.empty || sign * (Number.isNaN(a.number - b.number) ? collator.compare(a.text, b.text) : a.number - b.number));
        body.replaceChildren();
        for (const {row} of keyed) {
            body.append(row);
        }
    }

    function open(hash) {
        const section = [...incidents, ...sections].find(candidate => `#${candidate.id}` === hash);
        if (section) {
            section.hidden = false;
            section.open = true;
            section.scrollIntoView();
        }
    }

    incidents.forEach(incident => incident.addEventListener('toggle', point));
    search.addEventListener('input', filter);
    status.addEventListener('change', filter);
    window.addEventListener('hashchange', () => open(location.hash));
    document.addEventListener('click', ({target}) => {
        const link = target.closest('a[href^="#event-"]');
        if (link) {
            open(link.getAttribute('href'));
        } else if (target.closest('#event-table th')) {
            sort(target.closest('th'));
        } else if (target.closest('#event-table tr') && getSelection().isCollapsed) {
            target.closest('tr').querySelector('a')?.click();
        } else if (target.matches('button.print')) {
            target.closest('details').classList.add('chosen');
            document.body.classList.add('one-event');
            window.print();
        }
    });

    // The events that are open are printed. If none is, those that show their evidence are.
    let openedToPrint = [];
    window.addEventListener('beforeprint', () => {
        const shown = sections.filter(section => !section.hidden);
        if (!shown.some(section => section.open)) {
            openedToPrint = shown.filter(section => section.dataset.evidence);
            openedToPrint.forEach(section => section.toggleAttribute('open', true));
        }
    });
    window.addEventListener('afterprint', () => {
        openedToPrint.splice(0).forEach(section => section.removeAttribute('open'));
        document.body.classList.remove('one-event');
        document.querySelector('.chosen')?.classList.remove('chosen');
    });

    document.querySelectorAll('#filters, button.print').forEach(control => control.removeAttribute('hidden'));
    filter();
    open(location.hash);
})();
