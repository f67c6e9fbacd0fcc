package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineInputs;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.table.RefusedLineData;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user has said about the lines: in the run's input, or else in their extensions. A run reads measurement points and line data
 * through this class alone, because a network may have dropped the extensions.
 *
 * @param given what the input gives
 * @param refusals why the input's table of line data could not be used for a line, by its id
 */
public record LineDescriptions(LineInputs given, Map<String, String> refusals) {

    /** Where there is no input. */
    public static final LineDescriptions OF_EXTENSIONS = of(FaultLocationInput.builder().build());

    /** The extension of an input that does what {@link RefusedLineData} does on a line. */
    public record Refusals(Map<String, String> reasons) {
    }

    public static LineDescriptions of(FaultLocationInput input) {
        return new LineDescriptions(input.getExtension(LineInputs.class).orElseGet(() -> LineInputs.builder().build()),
                input.getExtension(Refusals.class).map(Refusals::reasons).orElse(Map.of()));
    }

    public List<MeasurementPoint> points(NetworkLine line) {
        return given.getMeasurementPoints().getOrDefault(line.id(), MeasurementPoints.of(line.element()));
    }

    public List<SectionData> sections(NetworkLine line) {
        return given.getLineData().getOrDefault(line.id(), LineData.of(line.element()));
    }

    /** Why the line must not be used, if its rows of line data were refused and nothing has taken their place. */
    Optional<String> refusal(NetworkLine line) {
        return given.getLineData().containsKey(line.id()) ? Optional.empty()
                : Optional.ofNullable(refusals.get(line.id())).or(() -> RefusedLineData.reason(line.element()));
    }

    /** What people call the place at one side. A dangling line that goes on abroad ends at the station of its measurement point there. */
    public String stationName(NetworkLine line, TwoSides side) {
        return line.terminal(side).isPresent() || !reachesSide2(line) ? line.stationName(side)
                : points(line).stream().filter(point -> point.getSide() == TwoSides.TWO).map(MeasurementPoint::getStationName)
                        .filter(name -> !name.isBlank()).findFirst().orElse("far end");
    }

    /** Whether the model goes as far as a substation at side 2. A dangling line's does if its line data have a second row, or state x. */
    public boolean reachesSide2(NetworkLine line) {
        List<SectionData> rows = sections(line);
        return !line.isDangling() || rows.size() > 1 || rows.stream().anyMatch(row -> row.getX().isPresent());
    }

    /** The length that the line data give. */
    public OptionalDouble lengthKm(NetworkLine line) {
        return sections(line).stream().flatMapToDouble(row -> row.getLengthKm().stream()).reduce(Double::sum);
    }

    /** The share of its length that the network holds: all of it, but for a dangling line's far half. */
    double shareInNetwork(NetworkLine line) {
        if (!line.isDangling() || !reachesSide2(line)) {
            return 1;
        }
        List<SectionData> rows = sections(line);
        double share = rows.size() > 1 ? rows.get(0).getLengthKm().orElseThrow() / lengthKm(line).orElseThrow()
                : line.impedance().getImaginary() / rows.get(0).getX().orElseThrow();
        return share > 0 && share < 1 ? share : 1;
    }

    /** The circuit that the line data put it in. */
    public Optional<String> circuitId(NetworkLine line) {
        return sections(line).stream().flatMap(row -> row.getCircuitId().stream()).findFirst();
    }
}
