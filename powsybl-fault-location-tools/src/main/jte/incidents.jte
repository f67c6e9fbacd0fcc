@param IncidentList list
@if(list.count() > Detail.EVIDENCE.most())
    <p class="notice">Of ${Words.number(list.count())} incidents,
    @if(list.count() > Page.MOST_ROWS)
        the latest ${Words.number(Page.MOST_ROWS)} are listed, and
    @endif
    the latest ${Words.number(Detail.EVIDENCE.most())} have their recorders' directions drawn.</p>
@endif
@for(IncidentView view : list.views())
    !{var incident = view.incident();}
    <details id="incident-${view.number()}" class="incident ${view.style()}" data-incident="${view.number()}" data-words="${incident.getId()}">
    <summary>
    <span class="time">${incident.getTime().map(Words::time).orElse("No time")}</span>
    <b>${incident.getFaultType().map(Enum::name).orElse(Words.NONE)}</b>
    <span>${Words.sentence(incident.getSummary())}${view.span().map(span -> " Span " + span + ".").orElse("")}
    @if(view.warningCount() > 0)
        <span class="warned">${Words.count(view.warningCount(), "warning")}</span>
    @endif
    </span>
    <span class="note state">${view.state()}, ${Words.count(incident.getRecords().size(), "record")}</span>
    </summary>
    <div class="body views">
    <div>
    @if(incident.getRecordNeeded().isPresent())
        <p class="notice">${incident.getRecordNeeded().get()} would settle it.</p>
    @endif
    @for(var warning : incident.getWarnings())
        <p class="notice">${warning.message()}</p>
    @endfor
    @if(view.group().placedByNetwork().isPresent() && view.whereToGo().isPresent())
        <p>${view.whereToGo().get()}</p>
    @endif
    @if(view.group().restsOn().isPresent())
        <p class="note">${view.group().restsOn().get()}.</p>
    @endif
    @if(view.group().restsOnEarlierRecords())
        <p class="notice">This is the stored answer, from records that this run lacks. The events below are this run's.</p>
    @endif
    <div class="scroll"><table>
    <thead><tr><th scope="col">Circuit</th><th scope="col">Status</th><th scope="col">Where it sees the fault</th><th scope="col">Recorders</th></tr></thead>
    <tbody>
    @for(IncidentView.Row row : view.rows())
        <tr data-event="${row.number()}">
        <td class="text"><span class="note">#${row.number()}</span> @if(row.linked())<a href="#event-${row.number()}">${row.circuit()}</a>@else${row.circuit()}@endif</td>
        <td class="status ${Words.style(row.event().getStatus())}">${Words.of(row.event().getStatus())}</td>
        <td class="text">${row.finding()}</td>
        <td class="text">${row.directions()}</td>
        </tr>
    @endfor
    </tbody>
    </table></div>
    <p class="note">Incident ${incident.getId()}</p>
    </div>
    @if(view.sketch().isPresent())
        <figure class="sketch">
        @template.figure(view.sketch().get())
        <figcaption><span class="key pointer-key"></span> a recorder's direction <span class="key interval-key"></span> ${incident.isLocated() ? "95 % interval" : "suspects"}. Not to scale.</figcaption>
        </figure>
    @endif
    </div>
    </details>
@endfor
