@param EventSection section
!{var waveforms = section.exhibits().waveforms(); var profiles = section.exhibits().profiles(); var phasors = section.exhibits().phasors();}
@if(waveforms.isPresent())
    <figure class="waveforms">
    <h3>Waveforms</h3>
    @template.figure(waveforms.get())
    <figcaption><span class="key pre-fault-key"></span> pre-fault window <span class="key window-key"></span> fault window.
    @if(!section.view().event().getWarnings().isEmpty())
        Channels are shown after any correction that a warning names.
    @endif
    </figcaption>
    </figure>
@elseif(section.detail() != Detail.EVIDENCE)
    <p class="note">Waveforms, voltage profiles and phasors are left out for this event: <a href="#bounds">see why</a>.</p>
@elseif(phasors.isPresent())
    <p class="note">This event was given as phasors, so it has no waveforms.</p>
@else
    <p class="note">There are no waveforms or phasors to show for this event.</p>
@endif
<div class="pair">
@if(profiles.isPresent())
    <figure class="profiles">
    <h3>Voltage profiles</h3>
    @template.figure(profiles.get())
    <figcaption>
    @if(!section.exhibits().bothProfiles())
        The faulted loop's voltage along the line. Only one end has voltages, so no second profile crosses this one.
    @elseif(section.view().isLocated())
        The faulted loop's voltage along the line, computed from each end. The two cross at the fault.
    @else
        The faulted loop's voltage along the line, computed from each end. The two coincide on a healthy line, and cross at a fault.
    @endif
    </figcaption>
    </figure>
@endif
@if(phasors.isPresent())
    <figure class="phasors">
    <h3>Phasors during the fault</h3>
    @template.figure(phasors.get().diagram())
    <figcaption>${phasors.get().reference()}</figcaption>
    </figure>
@endif
</div>
@if(phasors.isPresent())
    <div class="phasor-tables">
    @for(Table table : phasors.get().tables())
        @template.table(table)
    @endfor
    </div>
@endif
