package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Ground;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.LoadType;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.Terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What closed switches join in one voltage level, with the feeders that are only an open breaker away. Those count, because a snapshot taken
 * after a fault shows open what was closed before it. Nodes are compared by identity.
 */
final class Node {

    private final boolean fictitious;
    private final List<LineEnd> closedLines = new ArrayList<>();
    private final List<LineEnd> openLines = new ArrayList<>();
    private final List<Terminal> equipment = new ArrayList<>();
    private boolean isolated;

    Node(boolean fictitious) {
        this.fictitious = fictitious;
    }

    void add(Terminal terminal, boolean behindOpenBreaker) {
        Connectable<?> element = terminal.getConnectable();
        // Some exports hang a fictitious load of no power on a junction, to keep its bus.
        boolean placeholder = element instanceof Load load && (load.isFictitious() || load.getLoadType() == LoadType.FICTITIOUS)
                && load.getP0() == 0 && load.getQ0() == 0;
        if (!placeholder && !(element instanceof BusbarSection) && !(element instanceof Ground)) {
            LineEnd.at(terminal).ifPresentOrElse(behindOpenBreaker ? openLines::add : closedLines::add, () -> equipment.add(terminal));
        }
    }

    void isolate() {
        isolated = true;
    }

    /** Whether the model marks it as no real substation. */
    boolean isFictitious() {
        return fictitious;
    }

    /** Whether it is one feeder behind an open disconnector, which no protection opens. */
    boolean isIsolated() {
        return isolated;
    }

    List<LineEnd> closedLines() {
        return closedLines;
    }

    /** The lines whose breaker is open here. */
    List<LineEnd> openLines() {
        return openLines;
    }

    /** The terminals of everything but lines. */
    List<Terminal> equipment() {
        return equipment;
    }

    /** The siemens of its shunts, if it has nothing else but lines. They then belong to a circuit that passes through it. */
    OptionalDouble shuntsAlone() {
        return equipment.stream().allMatch(terminal -> terminal.getConnectable() instanceof ShuntCompensator)
                ? OptionalDouble.of(equipment.stream().filter(Terminal::isConnected)
                        .mapToDouble(terminal -> ((ShuntCompensator) terminal.getConnectable()).getB()).sum()) : OptionalDouble.empty();
    }

    /** Whether lines meet here outside any substation, or with nothing else. */
    boolean isJunction() {
        return fictitious || equipment.isEmpty();
    }
}
