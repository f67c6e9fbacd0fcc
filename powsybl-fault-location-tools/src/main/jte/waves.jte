@param Exhibits exhibits
@if(exhibits.fronts().isPresent())
    <figure class="fronts">
    <h3>Wave fronts</h3>
    @template.figure(exhibits.fronts().get())
    <figcaption>The red line is the onset that was picked, and <span class="key interval-key"></span> its standard deviation.
    Each end is scaled to its own peak.</figcaption>
    </figure>
@endif
@if(exhibits.lattice().isPresent())
    <figure class="lattice">
    <h3>Lattice diagram</h3>
    @template.figure(exhibits.lattice().get())
    <figcaption>The rays are the ways of the waves from where they began, on the red line. The bars are the echoes that each end recorded after
    its front, upward if they have the front's sign. The fault's own echo is upward and meets a solid ray; the far end's meets a dashed one.</figcaption>
    </figure>
@endif
