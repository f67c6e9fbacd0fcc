@param EventSection section
!{var waveforms = section.exhibits().waveforms(); var profiles = section.exhibits().profiles(); var phasors = section.exhibits().phasors();}
@template.waves(section.exhibits())
@if(waveforms.isPresent())
    <figure class="waveforms">
    <h3>Waveforms</h3>
    @template.figure(waveforms.get())
    <figcaption><span class="key pre-fault-key"></span> pre-fault window <span class="key window-key"></span> fault window.
    @if(section.view().isRewired())
        Channels are shown after the corrections that the warnings name.
    @endif
    </figcaption>
    </figure>
    @if(section.exhibits().status().isPresent())
        <div class="status-changes unbroken">
        <h3>Breakers and trips</h3>
        @template.table(section.exhibits().status().get())
        </div>
    @endif
@elseif(section.detail() != Detail.EVIDENCE)
    <p class="note">Waveforms, voltage profiles and phasors are left out for this event: <a href="#bounds">see why</a>.</p>
@elseif(phasors.isPresent())
    <p class="note">This event was given as phasors, so it has no waveforms.</p>
@elseif(section.exhibits().fronts().isEmpty())
    <p class="note">There are no waveforms or phasors to show for this event.</p>
@endif
<div class="unbroken">
@if(waveforms.isPresent() && phasors.isPresent())
    <p class="continued note">#${section.view().number()} ${section.view().line().title()} ${section.view().time()}, continued</p>
@endif
<div class="pair">
@if(profiles.isPresent())
    <figure class="profiles">
    <h3>Voltage profiles</h3>
    @template.figure(profiles.get().figure())
    <figcaption>${profiles.get().caption()}</figcaption>
    </figure>
@endif
@if(phasors.isPresent())
    <figure class="phasors">
    <h3>Phasors during the fault</h3>
    @template.figure(phasors.get().diagram())
    <figcaption>${phasors.get().caption()}</figcaption>
    </figure>
@endif
</div>
</div>
@if(phasors.isPresent())
    <div class="phasor-tables">
    @for(Table table : phasors.get().tables())
        @template.table(table)
    @endfor
    </div>
@endif
