package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of phasors: for each end of a line and each fault, one row before the fault and one during it. */
final class PhasorTable {

    private static final String STATE = "state";
    private static final String EVENT_ID = "event_id";
    private static final String TIME = "time";
    private static final List<String> VOLTAGES = List.of("va", "va_deg", "vb", "vb_deg", "vc", "vc_deg");
    private static final List<String> CURRENTS = List.of("ia", "ia_deg", "ib", "ib_deg", "ic", "ic_deg");

    static final Layout LAYOUT = new Layout(
            joined(List.of(Column.LINE_ID, Column.text("side"), Column.text(STATE)), phases(CURRENTS, Unit.AMPERES, "i")),
            joined(phases(VOLTAGES, Unit.VOLTS, "v", "u"), List.of(Column.text(EVENT_ID, "event"), Column.text(TIME))));

    /** A line in service is within some 15 % of its nominal voltage. Voltages between phases would be 1.73, and peak values 1.41. */
    private static final double HIGHEST_HEALTHY_VOLTAGE = 1.3;
    /** Kilovolts taken for volts give 0.001 of the nominal voltage, and secondary volts about as much. */
    private static final double HIGHEST_UNSCALED_VOLTAGE = 0.005;
    /** In radians. Phases are 2.09 apart, and one of a fault's currents is as far from the others. Those of a pure zero sequence are not. */
    private static final double LEAST_PHASE_SPREAD = 1;

    private record End(Identifiable<?> line, TwoSides side, String eventId) {
    }

    private record State(int row, Optional<LocalDateTime> time, Optional<ThreePhase> voltage, Optional<ThreePhase> current) {
    }

    private final Map<End, State> preFault = new LinkedHashMap<>();
    private final Map<End, State> fault = new LinkedHashMap<>();

    private PhasorTable() {
    }

    static List<EndPhasors> read(Table table) {
        PhasorTable states = new PhasorTable();
        table.forEachRow(states::add);
        List<EndPhasors> phasors = new ArrayList<>();
        states.fault.forEach((end, during) -> {
            try {
                phasors.add(phasors(end, Optional.ofNullable(states.preFault.remove(end)), during));
            } catch (BadRowException e) {
                table.report(during.row(), e.getMessage());
            }
        });
        states.preFault.values().forEach(alone -> table.report(alone.row(), "there is no usable fault row with this line_id, side and event_id"));
        return phasors;
    }

    private void add(Row row, Identifiable<?> line) {
        End end = new End(line, row.side(), row.text(EVENT_ID));
        Map<End, State> states = switch (Layout.plain(row.requiredText(STATE))) {
            case "prefault" -> preFault;
            case "fault" -> fault;
            default -> throw new BadRowException("state " + Row.quoted(row.text(STATE)) + " is neither pre-fault nor fault");
        };
        State state = new State(row.number(), time(row), threePhase(row, VOLTAGES), threePhase(row, CURRENTS));
        if (state.current().isEmpty() && (states == fault || state.voltage().isEmpty())) {
            throw new BadRowException("the currents are empty");
        }
        checkDegrees(Stream.concat(state.voltage().stream(), state.current().stream()).toList());
        State earlier = states.putIfAbsent(end, state);
        if (earlier != null) {
            throw new BadRowException("this line, side and state are already in row " + earlier.row() + ". Give each fault its own event_id");
        }
    }

    /** Radians taken for degrees put all of a row's phasors within seven degrees of zero, as no three-phase system has them. */
    private static void checkDegrees(List<ThreePhase> sets) {
        List<DoubleSummaryStatistics> angles = sets.stream().map(set -> IntStream.range(0, 3).mapToObj(set::get).filter(phasor -> phasor.abs() > 0)
                .mapToDouble(phasor -> Math.toDegrees(phasor.getArgument())).summaryStatistics()).filter(set -> set.getCount() > 0).toList();
        if (angles.stream().allMatch(set -> Math.max(set.getMax(), -set.getMin()) <= 2 * Math.PI)
                && angles.stream().anyMatch(set -> set.getMax() - set.getMin() > LEAST_PHASE_SPREAD)) {
            throw new BadRowException("its angles look like radians. Give them in degrees, or write (rad) in their titles, as in 'ia (rad)'");
        }
    }

    private static EndPhasors phasors(End end, Optional<State> before, State during) {
        checkScale(end, before.flatMap(State::voltage), during.voltage());
        EndPhasors.Builder builder = EndPhasors.builder().setLineId(end.line().getId()).setSide(end.side())
                .setFaultCurrent(during.current().orElseThrow());
        if (!end.eventId().isEmpty()) {
            builder.setEventId(end.eventId());
        }
        during.time().or(() -> before.flatMap(State::time)).ifPresent(builder::setTime);
        during.voltage().ifPresent(builder::setFaultVoltage);
        before.flatMap(State::voltage).ifPresent(builder::setPreFaultVoltage);
        before.flatMap(State::current).ifPresent(builder::setPreFaultCurrent);
        return builder.build();
    }

    private static void checkScale(End end, Optional<ThreePhase> before, Optional<ThreePhase> during) {
        double nominal = new NetworkLine(end.line()).nominalKv(end.side()) * 1000 / Math.sqrt(3);
        double highest = Math.max(highest(before), highest(during));
        boolean tooHigh = highest(before) > HIGHEST_HEALTHY_VOLTAGE * nominal;
        if (tooHigh || highest > 0 && highest < HIGHEST_UNSCALED_VOLTAGE * nominal) {
            throw new BadRowException(String.format(Locale.ROOT, "this end's voltages reach %.0f V, but its nominal voltage is %.0f V to earth. "
                    + "Give primary RMS volts between phase and earth.%s", tooHigh ? highest(before) : highest, nominal,
                    LineModel.perUnitHint(nominal * Math.sqrt(3))));
        }
    }

    private static double highest(Optional<ThreePhase> voltage) {
        return voltage.map(phases -> IntStream.range(0, 3).mapToDouble(phase -> phases.get(phase).abs()).max().orElseThrow()).orElse(0.0);
    }

    private static Optional<ThreePhase> threePhase(Row row, List<String> columns) {
        if (columns.stream().allMatch(column -> row.text(column).isEmpty())) {
            return Optional.empty();
        }
        Complex[] phases = new Complex[3];
        for (int phase = 0; phase < 3; phase++) {
            double magnitude = row.requiredDecimal(columns.get(2 * phase));
            if (magnitude < 0) {
                throw new BadRowException(columns.get(2 * phase) + " is negative, but it is a magnitude");
            }
            double degrees = row.requiredDecimal(columns.get(2 * phase + 1));
            if (Math.abs(degrees) > 360) {
                throw new BadRowException(columns.get(2 * phase + 1) + " is more than a turn, but it is an angle in degrees");
            }
            phases[phase] = ComplexUtils.polar2Complex(magnitude, Math.toRadians(degrees));
        }
        return Optional.of(new ThreePhase(phases[0], phases[1], phases[2]));
    }

    private static Optional<LocalDateTime> time(Row row) {
        return Optional.of(row.text(TIME)).filter(text -> !text.isEmpty()).map(text -> Times.parse(TIME, text));
    }

    /** The magnitudes and angles of three phases, which are called A, B and C or L1, L2 and L3. */
    private static List<Column> phases(List<String> names, Map<String, Unit> units, String... symbols) {
        List<Column> columns = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            List<String> suffixes = List.of("abc".substring(phase, phase + 1), "l" + (phase + 1));
            String[] titles = Arrays.stream(symbols).flatMap(symbol -> suffixes.stream().map(symbol::concat)).toArray(String[]::new);
            columns.add(Column.magnitude(names.get(2 * phase), units, titles));
            columns.add(Column.angle(names.get(2 * phase + 1), titles));
        }
        return columns;
    }

    private static List<Column> joined(List<Column> first, List<Column> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
