package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import com.powsybl.faultlocation.internal.snapshot.SnapshotEstimator;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ThreeSides;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Copies the steady state of every line and every half of a tie line from the working variant. */
public final class NetworkSnapshot {

    private record Ends(EstimateSource source, End one, End two) {

        /** Measured and computed flows belong to different instants, so they are mixed only if neither set is whole. */
        static Ends of(EndReadings one, EndReadings two) {
            boolean wholeState = one.hasState() && two.hasState();
            boolean measured = one.hasMeasuredFlows() && two.hasMeasuredFlows() || !wholeState && (one.hasMeasurements() || two.hasMeasurements());
            return measured ? new Ends(EstimateSource.MEASUREMENTS, one.measuredElseState(), two.measuredElseState())
                    : new Ends(EstimateSource.NETWORK_STATE, one.state(), two.state());
        }
    }

    private final FaultLocationParameters parameters;
    private final LineModels models;
    private final List<Supplier<LineEstimate>> estimates = new ArrayList<>();

    private NetworkSnapshot(FaultLocationParameters parameters, LineModels models) {
        this.parameters = parameters;
        this.models = models;
    }

    /** One estimate to be made for each line and half. They no longer need the network, so any thread may make them. */
    public static List<Supplier<LineEstimate>> read(Network network, FaultLocationParameters parameters, LineModels models) {
        NetworkSnapshot snapshot = new NetworkSnapshot(parameters, models);
        network.getLines().forEach(snapshot::add);
        network.getTieLines().forEach(snapshot::add);
        return snapshot.estimates;
    }

    private void add(Line line) {
        if (declined(line, line.getId())) {
            return;
        }
        Ends ends = Ends.of(EndReadings.of(line.getTerminal1(), ThreeSides.ONE), EndReadings.of(line.getTerminal2(), ThreeSides.TWO));
        PiCircuit model = new PiCircuit(new Complex(line.getR(), line.getX()), new Complex(line.getG1(), line.getB1()),
                new Complex(line.getG2(), line.getB2()));
        add(new LineSnapshot(line.getId(), ends.source, ends.one, ends.two, model, sections(line)));
    }

    /** Nothing is measured at the boundary, so its state comes from the far terminal through the other half. */
    private void add(TieLine line) {
        Ends ends = Ends.of(EndReadings.of(line.getTerminal1(), null), EndReadings.of(line.getTerminal2(), null));
        TieHalf one = TieHalf.of(line, TwoSides.ONE);
        TieHalf two = TieHalf.of(line, TwoSides.TWO);
        add(line, one, ends.source, ends.one, boundary(ends.two, two));
        add(line, two, ends.source, ends.two, boundary(ends.one, one));
    }

    private void add(TieLine line, TieHalf half, EstimateSource source, End terminal, End boundary) {
        if (!declined(line, half.element().getId())) {
            add(new LineSnapshot(half.element().getId(), source, terminal, boundary, new PiCircuit(half.z(), half.y(), Complex.ZERO)));
        }
    }

    private void add(LineSnapshot snapshot) {
        estimates.add(() -> {
            try {
                return SnapshotEstimator.estimate(snapshot, parameters);
            } catch (RuntimeException e) {
                return status(snapshot.lineId(), LineStatus.FAILED, "The estimation stopped on an unexpected error: " + e);
            }
        });
    }

    /** The state at the boundary, with the power that flows on into the next half. */
    private static End boundary(End terminal, TieHalf half) {
        double v = terminal.v().value();
        if (v == 0) {
            return terminal;
        }
        Complex current = new Complex(terminal.p().value() / v, -terminal.q().value() / v).subtract(half.y().multiply(v));
        Complex voltage = new Complex(v).subtract(half.z().multiply(current));
        Complex power = voltage.multiply(current.conjugate());
        return new End(new Reading(voltage.abs(), terminal.v().sigma()), new Reading(power.getReal(), terminal.p().sigma()),
                new Reading(power.getImaginary(), terminal.q().sigma()),
                new Reading(terminal.angle().value() + Math.toDegrees(voltage.getArgument()), terminal.angle().sigma()));
    }

    private Optional<SequenceLine> sections(Line line) {
        try {
            return LineData.of(line).size() > 1 ? Optional.of(models.of(line).positive()) : Optional.empty();
        } catch (UnusableLineException e) {
            // The network's own totals can still be held against the state.
            return Optional.empty();
        }
    }

    /** Gives a line that is open, or that is no line, its status. */
    private boolean declined(Branch<?> line, String id) {
        boolean one = line.getTerminal1().isConnected();
        boolean two = line.getTerminal2().isConnected();
        Optional<LineEstimate> status = one && two ? LineModels.differentVoltageLevels(line).map(reason -> status(id, LineStatus.FAILED, reason))
                : Optional.of(status(id, LineStatus.OPEN, "The line is open at " + (one == two ? "both ends" : "side " + (one ? 2 : 1))));
        status.ifPresent(estimate -> estimates.add(() -> estimate));
        return status.isPresent();
    }

    private static LineEstimate status(String id, LineStatus status, String reason) {
        return LineEstimate.builder().setLineId(id).setStatus(status).setReason(reason).build();
    }
}
