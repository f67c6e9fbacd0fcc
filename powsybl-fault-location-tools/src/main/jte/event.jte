@param EventSection section
@param boolean open
!{EventView view = section.view();}
<details id="event-${view.number()}" class="event ${view.statusStyle()}" data-event="${view.number()}" data-evidence="${section.detail() == Detail.EVIDENCE ? "shown" : null}" open="${open}">
<summary>
<span class="title"><b>#${view.number()} ${view.line().title()}</b> <span class="note">${view.time()}</span> <span class="status ${view.statusStyle()}">${view.status()}</span>
@if(!view.event().getWarnings().isEmpty())
    <span class="warned">${Words.count(view.event().getWarnings().size(), "warning")}</span>
@endif
</span>
<span class="answer">${view.answer()}</span>
@if(view.reason().isPresent())
    <span class="reason">${view.reason().get()}</span>
@endif
</summary>
<div class="body">
@if(!view.event().getWarnings().isEmpty())
    <ul class="warnings">
    @for(var warning : view.event().getWarnings())
        <li><b>${Words.of(warning.code())}.</b> ${warning.message()}</li>
    @endfor
    </ul>
@endif
<div class="place">
<dl>
@for(EventView.Fact fact : view.facts())
    <dt>${fact.name()}</dt><dd>${fact.value()}</dd>
@endfor
!{var records = view.event().getRecords();}
@if(!records.isEmpty())
    <dt>${records.size() == 1 ? "Record" : "Records"}</dt><dd>@for(String name : records)<div>${name}</div>@endfor</dd>
@endif
</dl>
!{var siteMap = section.siteMap();}
@if(siteMap.isPresent())
    <figure class="site">
    @template.figure(siteMap.get())
    </figure>
@endif
</div>
!{var tree = section.tree();}
@if(tree.isPresent())
    <figure class="tree">
    <h3>The circuit</h3>
    @template.figure(tree.get())
    <figcaption>
    @if(view.isLocated())
        <span class="key fault-key"></span> estimate <span class="key interval-key"></span> 95 % region.
    @endif
    Short lines are drawn longer than they are.
    </figcaption>
    </figure>
@endif
!{var strip = section.strip();}
@if(strip.isPresent())
    <figure class="strip">
    <h3>Along ${view.hasSeveralLines() ? view.event().getLineId() : "the line"}</h3>
    @template.figure(strip.get())
    <figcaption>
    @if(view.isLocated())
        <span class="key fault-key"></span> estimate <span class="key interval-key"></span> 95 % interval <span class="key method-key"></span> other method, as a cross-check. An arrow is an answer off the scale.
    @elseif(!section.methods().rows().isEmpty())
        The methods take for granted a fault on this line and sound data. Do not send a crew by these answers.
    @endif
    </figcaption>
    </figure>
@endif
@template.evidence(section)
<div class="pair">
!{Table methods = section.methods();}
@if(!methods.rows().isEmpty())
    <div class="methods">
    <h3>Methods</h3>
    @template.table(methods)
    </div>
@endif
@if(section.measured().isPresent())
    <div class="parameters">
    <h3>Line parameters from this event</h3>
    @template.table(LineTables.of(section.measured().get()))
    </div>
@elseif(section.whyNotMeasured().isPresent())
    <div class="parameters">
    <h3>Line parameters from this event</h3>
    <p class="note">Not measured. ${section.whyNotMeasured().get()}</p>
    </div>
@endif
</div>
<p class="actions"><a href="#events">Back to the table</a> <button type="button" class="print" hidden>Print this event</button></p>
</div>
</details>
