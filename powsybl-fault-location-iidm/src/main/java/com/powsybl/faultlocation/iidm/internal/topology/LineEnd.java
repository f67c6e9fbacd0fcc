package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.Optional;

/** One end of a line. */
public record LineEnd(NetworkLine line, TwoSides side) {

    static List<LineEnd> both(NetworkLine line) {
        return List.of(new LineEnd(line, TwoSides.ONE), new LineEnd(line, TwoSides.TWO));
    }

    /** The end of a line that is at a terminal, if any is. */
    static Optional<LineEnd> at(Terminal terminal) {
        return NetworkLine.at(terminal).map(line -> new LineEnd(line, line.sideOf(terminal)));
    }

    LineEnd opposite() {
        return new LineEnd(line, side == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE);
    }

    Optional<Terminal> terminal() {
        return line.terminal(side);
    }
}
