package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something on which faults are located: a line, a tie line, or an unpaired dangling line. The last is an interconnector of which the network
 * holds one half. Its side 1 is in the network, and its side 2 is the boundary, or the far substation if the line data describe the far half.
 *
 * @param element the network's own object, which carries the extensions
 */
public record NetworkLine(Identifiable<?> element) {

    /** The element as a line, if it is one of the three kinds. The element may be null. */
    public static Optional<NetworkLine> of(Identifiable<?> element) {
        boolean line = element instanceof Line || element instanceof TieLine
                || TieHalf.isHalf(element) && TieHalf.tieLineOf(element).isEmpty();
        return line ? Optional.of(new NetworkLine(element)) : Optional.empty();
    }

    /** The line that has this id or alias. */
    public static Optional<NetworkLine> find(Network network, String id) {
        return of(network.getIdentifiable(id));
    }

    /** The line that ends at a terminal. */
    public static Optional<NetworkLine> at(Terminal terminal) {
        Connectable<?> element = terminal.getConnectable();
        return of(element).or(() -> TieHalf.isHalf(element) ? TieHalf.tieLineOf(element).map(NetworkLine::new) : Optional.empty());
    }

    /** The lines, then the tie lines, then the unpaired dangling lines. */
    public static List<NetworkLine> all(Network network) {
        return Stream.<Stream<? extends Identifiable<?>>>of(network.getLineStream(), network.getTieLineStream(), TieHalf.all(network))
                .flatMap(elements -> elements.map(NetworkLine::of)).flatMap(Optional::stream).toList();
    }

    /** Whether an element may carry a line's extensions. A dangling line keeps them when a merge pairs it, though they are then not used. */
    public static boolean takesExtensions(Identifiable<?> element) {
        return TieHalf.isHalf(element) || of(element).isPresent();
    }

    public String id() {
        return element.getId();
    }

    public boolean isDangling() {
        return !(element instanceof Branch<?>);
    }

    /** What carries its routes and its source's data: the element itself, or a tie line's halves, whose type's name changed in PowSyBl 7.2. */
    public List<Identifiable<?>> parts() {
        return element instanceof TieLine tie ? List.of(tie.getTerminal1().getConnectable(), tie.getTerminal2().getConnectable()) : List.of(element);
    }

    /** The terminal at one side. A dangling line has none at side 2. */
    public Optional<Terminal> terminal(TwoSides side) {
        if (element instanceof Branch<?> branch) {
            return Optional.of(branch.getTerminal(side));
        }
        return side == TwoSides.ONE ? Optional.of(((Injection<?>) element).getTerminal()) : Optional.empty();
    }

    /** The side at which one of its terminals is. */
    public TwoSides sideOf(Terminal terminal) {
        if (element instanceof Line line) {
            return line.getSide(terminal);
        }
        return terminal(TwoSides.ONE).orElseThrow().getConnectable().getId().equals(terminal.getConnectable().getId()) ? TwoSides.ONE : TwoSides.TWO;
    }

    /** In kV, at one side. */
    public double nominalKv(TwoSides side) {
        return terminal(side).or(() -> terminal(TwoSides.ONE)).orElseThrow().getVoltageLevel().getNominalV();
    }

    /** The network's series impedance, in ohms. */
    public Complex impedance() {
        if (element instanceof Line line) {
            return new Complex(line.getR(), line.getX());
        }
        return element instanceof TieLine tie ? new Complex(tie.getR(), tie.getX()) : TieHalf.of((Connectable<?>) element).z();
    }

    /** What people call the place at one side: its substation, or else its voltage level. {@link LineDescriptions} knows those abroad. */
    public String stationName(TwoSides side) {
        return terminal(side).map(Terminal::getVoltageLevel)
                .map(level -> level.getSubstation().map(Substation::getNameOrId).orElse(level.getNameOrId())).orElse("boundary");
    }
}
