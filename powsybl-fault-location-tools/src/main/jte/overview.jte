@param Page page
@if(page.eventCount() > 0)
    <section id="incidents">
    <h2>Incidents</h2>
    <div id="filters" hidden>
    <label>Search <input id="search" type="search" placeholder="Line, substation, type, warning"></label>
    <label>Show <select id="status">
    <option value="">All events</option>
    @for(var status : page.counts().keySet())
        <option value="${Words.style(status)}">${Words.of(status)}</option>
    @endfor
    <option value="warned">With warnings</option>
    @if(page.eventCount() > Detail.EVIDENCE.most())
        <option value="evidence">With waveforms and phasors</option>
    @endif
    </select></label>
    <output id="shown"></output>
    </div>
    @if(page.incidents().count() == 0)
        <p>None of the events shows a fault.</p>
    @endif
    @template.incidents(page.incidents())
    !{var map = page.map();}
    @if(map.isPresent())
        <figure id="map">
        @template.figure(map.get())
        <figcaption><span class="key fault-key"></span> fault <span class="key fault-key rough"></span> rough place <span class="key interval-key"></span> 95 % interval
        <span class="key route-key"></span> line with an event <span class="key route-key other"></span> other line
        <span class="key pointer-key"></span> a recorder's direction, in the incidents that are unfolded or else in all.
        @if(page.unmappedCount() > 0)
            Not shown for want of coordinates: ${Words.count(page.unmappedCount(), "located fault")}.
        @endif
        </figcaption>
        </figure>
    @else
        <p class="note">There is no map, because these lines have no routes and their substations no positions.</p>
    @endif
    </section>
@endif
<section id="events">
<h2>Events, circuit by circuit</h2>
@if(page.eventCount() == 0)
    <p>There are no events: this run had no record or phasor that it could use.</p>
@else
    @if(page.eventCount() > Detail.EVIDENCE.most())
        <p id="bounds" class="notice">
        To keep this page light, ${Words.number(Detail.EVIDENCE.most())} of its ${Words.number(page.eventCount())} events show waveforms, voltage profiles and phasors.
        @if(page.eventCount() > Detail.SECTION.most())
            ${Words.number(Detail.SECTION.most())} have a section of their own.
        @endif
        @if(page.eventCount() > Detail.ROW.most())
            ${Words.number(Detail.ROW.most())} are in the table and on the map; the JSON and CSV outputs have them all.
        @endif
        Located and undetermined faults were chosen first, and among them the latest. To see all of another event, run again on its records alone.
        </p>
    @endif
    !{EventList list = page.list();}
    <div class="scroll tall"><table id="event-table">
    <thead><tr><th scope="col" class="number" aria-sort="ascending"><button type="button">#</button></th>
    @for(Table.Column column : list.columns())
        <th scope="col" class="${column.style()}"><button type="button">${column.title()}</button></th>
    @endfor
    </tr></thead>
    <tbody>
    @for(EventView view : page.rows())
        <tr data-event="${view.number()}" data-tags="${view.statusStyle()}${view.event().getWarnings().isEmpty() ? "" : " warned"}${page.shows(view, Detail.EVIDENCE) ? " evidence" : ""}" data-words="${view.line().side2()}">
        <td class="number" data-key="${view.number()}">@if(page.shows(view, Detail.SECTION))<a href="#event-${view.number()}">${view.number()}</a>@else${view.number()}@endif</td>
        @template.cells(list.columns(), list.row(view))
        </tr>
    @endfor
    </tbody>
    </table></div>
@endif
</section>
<section id="doubts">
<h2>Line models in doubt</h2>
@if(page.doubtCount() > 0)
    <p>The model is more than three standard deviations (σ) from the measurements for ${Words.number(page.doubtCount())} of ${Words.count(page.comparedCount(), "measured line")}.
    Check the line data and the instrument transformers' ratios. Values are those of the equivalent pi, measured ± σ.
    @if(page.doubtCount() > Page.MOST_ROWS)
        The worst ${Words.number(Page.MOST_ROWS)} are listed.
    @endif
    </p>
    @template.table(page.doubts())
@elseif(page.comparedCount() > 0)
    <p>No model is more than three standard deviations from the measurements (${Words.count(page.comparedCount(), "measured line")}).</p>
@else
    <p>No line could be measured, so no model was checked.</p>
@endif
!{var contradicted = page.contradicted();}
@if(!contradicted.isEmpty())
    <p class="contradicted">A fault's records contradict the model of ${Words.count(contradicted.size(), page.doubtCount() > 0 ? "more line" : "line")}, as the event's warning explains:
    ${String.join(", ", contradicted.stream().limit(Page.MOST_ROWS).toList())}${contradicted.size() > Page.MOST_ROWS ? " and others" : ""}.</p>
@endif
@template.measured(page.measuredLines())
</section>
<section id="skipped">
<h2>Skipped records and rows</h2>
@if(page.skippedCount() == 0)
    <p>None.</p>
@else
    @if(page.skippedCount() > Page.MOST_ROWS)
        <p>These are the first ${Words.number(Page.MOST_ROWS)} of ${Words.number(page.skippedCount())}. The JSON output has them all.</p>
    @endif
    @template.table(page.skipped())
@endif
</section>
