@param Figure figure
<div class="drawing"><svg viewBox="0 0 ${figure.width()} ${figure.height()}" class="${figure.width() == Figure.WIDE ? "wide" : "narrow"}" role="group" aria-label="${figure.description()}">
@for(Figure.Shape shape : figure.shapes())
    @if(shape instanceof Figure.Stroke stroke)
        <path class="${stroke.style()}" d="${stroke.path()}"/>
    @elseif(shape instanceof Figure.Label label)
        <text class="${label.style()}" x="${label.x()}" y="${label.y()}">${label.text()}</text>
    @elseif(shape instanceof Figure.Pointers pointers)
        <path class="pointer" data-incident="${pointers.incident()}" d="${pointers.path()}"/>
    @elseif(shape instanceof Figure.Link link)
        <a href="#event-${link.event()}" data-event="${link.event()}"><title>${link.title()}</title><path class="${link.style()}" d="${link.path()}"/></a>
    @endif
@endfor
</svg></div>
