package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.sequence.GridBus;
import com.powsybl.faultlocation.internal.sequence.GridLine;

import java.util.stream.IntStream;

/** Where a fault may be. Buses and lines are those of the sequence networks. */
public sealed interface Site {

    /** The numbers of the buses that it touches. */
    IntStream buses();

    /** The share of a fault's current that the last of those gives, for a fault at a share of the site's impedance. */
    double fromSide2(double share);

    /** The km of line that have as many faults. */
    double km();

    /**
     * Somewhere along a line.
     *
     * @param closed whether the line is taken to be closed at both ends, whatever the network says
     */
    record OnLine(GridLine line, boolean closed) implements Site {

        @Override
        public IntStream buses() {
            return IntStream.of(line.bus1(), line.bus2());
        }

        @Override
        public double km() {
            return line.km();
        }

        @Override
        public double fromSide2(double share) {
            return closed ? share : line.closed2() ? 1 : 0;
        }
    }

    /** On a busbar, or behind one of its transformers. */
    record OnBusbar(GridBus bus, int feeders) implements Site {

        /** A substation's transformers have about as many faults as these km of line, and each feeder's bay with its part of the busbar as these. */
        private static final double TRANSFORMERS_KM = 2;
        private static final double BAY_KM = 0.7;

        @Override
        public IntStream buses() {
            return IntStream.of(bus.number());
        }

        @Override
        public double fromSide2(double share) {
            return 0;
        }

        @Override
        public double km() {
            return TRANSFORMERS_KM + BAY_KM * feeders;
        }
    }
}
