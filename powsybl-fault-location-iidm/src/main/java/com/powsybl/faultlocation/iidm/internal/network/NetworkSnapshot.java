package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.snapshot.Accuracy;
import com.powsybl.faultlocation.internal.snapshot.AccuracyLearning;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.CrossCheck;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.RobustSpread;
import com.powsybl.faultlocation.internal.snapshot.SnapshotEstimator;
import com.powsybl.faultlocation.internal.snapshot.TieLineSnapshot;
import com.powsybl.faultlocation.internal.snapshot.TieLineSnapshot.Half;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The steady state of every line and every half of a tie line, copied from the working variant.
 *
 * @param estimates one to be made for each line and half; they no longer need the network, so any thread may make them
 * @param accuracies what the network's residuals show of the readings that state no accuracy
 */
public record NetworkSnapshot(List<Supplier<LineEstimate>> estimates, List<LearnedAccuracy> accuracies) {

    public static final NetworkSnapshot NONE = new NetworkSnapshot(List.of(), List.of());

    private record ClosedLine(Branch<?> line, EndReadings one, EndReadings two) {

        /** Measured and computed flows belong to different instants, so they are mixed only if neither set is whole. */
        EstimateSource source() {
            boolean wholeState = one.hasState() && two.hasState();
            boolean measured = one.hasMeasuredFlows() && two.hasMeasuredFlows() || !wholeState && (one.hasMeasurements() || two.hasMeasurements());
            return measured ? EstimateSource.MEASUREMENTS : EstimateSource.NETWORK_STATE;
        }

        End end(EndReadings readings, OptionalDouble stateVoltageSigma) {
            return source() == EstimateSource.MEASUREMENTS ? readings.measuredElseState(stateVoltageSigma) : readings.state();
        }

        CrossCheck crossCheck(EndReadings readings) {
            return source() == EstimateSource.MEASUREMENTS ? readings.crossCheck() : CrossCheck.NONE;
        }

        Half half(TwoSides side, OptionalDouble stateVoltageSigma) {
            TieHalf half = TieHalf.of((TieLine) line, side);
            EndReadings readings = side == TwoSides.ONE ? one : two;
            return new Half(half.element().getId(), half.z(), half.y(), end(readings, stateVoltageSigma), crossCheck(readings));
        }
    }

    public static NetworkSnapshot read(Network network, FaultLocationParameters parameters, LineModels models) {
        List<Supplier<LineEstimate>> estimates = new ArrayList<>();
        List<ClosedLine> closed = new ArrayList<>();
        MeasuredBuses buses = new MeasuredBuses();
        for (Branch<?> line : LineModels.lines(network)) {
            List<LineEstimate> declined = declined(line);
            declined.forEach(estimate -> estimates.add(() -> estimate));
            if (declined.isEmpty()) {
                closed.add(new ClosedLine(line, EndReadings.of(line.getTerminal1(), buses), EndReadings.of(line.getTerminal2(), buses)));
            }
        }

        OptionalDouble stateSigma = stateVoltageSigma(closed, parameters);
        List<LineSnapshot> lines = new ArrayList<>();
        List<TieLineSnapshot> asStored = new ArrayList<>();
        for (ClosedLine each : closed) {
            if (each.line instanceof Line line) {
                PiCircuit model = new PiCircuit(new Complex(line.getR(), line.getX()), new Complex(line.getG1(), line.getB1()),
                        new Complex(line.getG2(), line.getB2()));
                lines.add(new LineSnapshot(line.getId(), each.source(), each.end(each.one, stateSigma), each.end(each.two, stateSigma), model,
                        sections(line, models), each.crossCheck(each.one), each.crossCheck(each.two)));
            } else {
                asStored.add(new TieLineSnapshot(each.line.getId(), each.source(), each.half(TwoSides.ONE, stateSigma),
                        each.half(TwoSides.TWO, stateSigma)));
            }
        }

        List<TieLineSnapshot> ties = TieLineSnapshot.withShuntsPlaced(asStored, parameters);
        List<LineSnapshot> all = Stream.concat(lines.stream(), ties.stream().map(tie -> tie.whole(parameters))).toList();
        Accuracy accuracy = AccuracyLearning.learn(all, parameters);
        lines.forEach(line -> estimates.add(guarded(line.lineId(), () -> SnapshotEstimator.estimate(line, parameters, accuracy))));
        ties.forEach(tie -> Stream.of(tie.half1(), tie.half2())
                .forEach(half -> estimates.add(guarded(half.id(), () -> tie.estimate(half, parameters, accuracy)))));
        return new NetworkSnapshot(estimates, accuracy.learned());
    }

    /** A computed voltage that stands in for a measured one is as good as the state is where voltages were measured. */
    private static OptionalDouble stateVoltageSigma(List<ClosedLine> lines, FaultLocationParameters parameters) {
        return RobustSpread.of(lines.stream().flatMapToDouble(line -> DoubleStream.of(line.one.stateVoltageError(), line.two.stateVoltageError()))
                .filter(Double::isFinite).toArray()).stream().filter(sigma -> sigma > parameters.getSnapshotVoltageSigma()).findAny();
    }

    private static Supplier<LineEstimate> guarded(String id, Supplier<LineEstimate> estimate) {
        return () -> {
            try {
                return estimate.get();
            } catch (RuntimeException e) {
                return status(id, LineStatus.FAILED, "The estimation stopped on an unexpected error: " + e);
            }
        };
    }

    private static Optional<SequenceLine> sections(Line line, LineModels models) {
        try {
            return models.descriptions().sections(new NetworkLine(line)).size() > 1 ? Optional.of(models.of(line).positive())
                    : Optional.empty();
        } catch (UnusableLineException e) {
            // The network's own totals can still be held against the state.
            return Optional.empty();
        }
    }

    /** The status of a line that is open or that is no line, or of each half of such a tie line. */
    private static List<LineEstimate> declined(Branch<?> line) {
        boolean one = line.getTerminal1().isConnected();
        boolean two = line.getTerminal2().isConnected();
        Optional<String> reason = one && two ? LineModels.differentVoltageLevels(line)
                : Optional.of("The line is open at " + (one == two ? "both ends" : "side " + (one ? 2 : 1)));
        return reason.isEmpty() ? List.of() : Stream.of(line.getTerminal1(), line.getTerminal2()).map(terminal -> terminal.getConnectable().getId())
                .distinct().map(id -> status(id, one && two ? LineStatus.FAILED : LineStatus.OPEN, reason.get())).toList();
    }

    private static LineEstimate status(String id, LineStatus status, String reason) {
        return LineEstimate.builder().setLineId(id).setStatus(status).setReason(reason).build();
    }
}
