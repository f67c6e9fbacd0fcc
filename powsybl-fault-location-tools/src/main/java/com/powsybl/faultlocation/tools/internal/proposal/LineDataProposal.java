package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.line.ElectricalLength;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** A table of line data to start from: each line with its substations, and with what the network's routes and its CGMES source make plausible. */
public final class LineDataProposal {

    private static final List<String> COLUMNS = List.of("line_id", "name", "substation_1", "substation_2", "nominal_kv", "length_km",
            "r", "x", "b", "r0", "x0", "b0", "note");
    /** In ohms per km: from a large cable's to that of a single conductor on a wide tower at 60 Hz. */
    private static final double LEAST_REACTANCE = 0.08;
    private static final double MOST_REACTANCE = 0.6;
    /** Of x0 over x. An overhead line has 2 to 4, or up to 6 beside another circuit. A cable's sheath may take it well below 1. */
    private static final double LEAST_OVERHEAD_RATIO = 1.5;
    private static final double LEAST_CABLE_RATIO = 0.3;
    private static final double MOST_RATIO = 6;
    /** Of b0 over b: about 0.65 for an overhead line, and 1 for a cable. */
    private static final double LEAST_SUSCEPTANCE_RATIO = 0.3;
    private static final double MOST_SUSCEPTANCE_RATIO = 1.05;
    /** A length that this many lines share, and most of the network's, is an exporter's placeholder. */
    private static final int LEAST_PLACEHOLDERS = 3;
    private static final MathContext DIGITS = new MathContext(5);

    private final LineModels models;
    private final List<NetworkLine> lines;
    private final Map<Double, Long> statedLengths;
    private final List<List<?>> rows = new ArrayList<>();
    private int lengths;

    /** @param first the ids of the lines to put at the top */
    public LineDataProposal(Network network, LineModels models, Set<String> first) {
        this.models = models;
        lines = NetworkLine.all(network);
        statedLengths = lines.stream().flatMapToDouble(line -> CgmesLineData.LENGTH.of(line).stream()).boxed()
                .collect(Collectors.groupingBy(km -> km, Collectors.counting()));
        // A row would replace the line data that a line already has.
        lines.stream().filter(line -> LineData.of(line.element()).isEmpty()).sorted(Comparator.comparing(line -> !first.contains(line.id())))
                .forEach(this::add);
    }

    public void write(Writer writer) throws IOException {
        CsvTableWriter csv = new CsvTableWriter(writer);
        csv.row(COLUMNS);
        for (List<?> row : rows) {
            csv.row(row);
        }
    }

    public String summary() {
        int kept = lines.size() - rows.size();
        return "Line data: " + lengths + " of " + rows.size() + " lines have a length"
                + (kept == 0 ? "." : "; " + kept + " more keep the line data that the network holds.");
    }

    private void add(NetworkLine line) {
        List<String> notes = new ArrayList<>();
        Optional<LineModel> model = model(line, notes);
        OptionalDouble km = model.map(known -> length(line, known, notes)).orElse(OptionalDouble.empty());
        lengths += km.isPresent() ? 1 : 0;
        List<Object> row = new ArrayList<>(List.of(line.id(), line.element().getOptionalName(), line.stationName(TwoSides.ONE),
                line.stationName(TwoSides.TWO), rounded(line.nominalKv(TwoSides.ONE)), km.isPresent() ? rounded(km.getAsDouble()) : "", "", "", ""));
        row.addAll(model.filter(known -> !known.hasZeroSequence()).flatMap(known -> zeroSequence(line, known, notes)).orElse(List.of("", "", "")));
        row.add(String.join(" ", notes));
        rows.add(row);
    }

    private Optional<LineModel> model(NetworkLine line, List<String> notes) {
        try {
            return Optional.of(models.of(line.element()));
        } catch (PowsyblException e) {
            notes.add(e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** A stated length is the conductor's, so it goes before a route's. */
    private OptionalDouble length(NetworkLine line, LineModel model, List<String> notes) {
        OptionalDouble stated = CgmesLineData.LENGTH.of(line);
        long alike = statedLengths.getOrDefault(stated.orElse(0), 0L);
        boolean placeholder = alike >= LEAST_PLACEHOLDERS && 2 * alike > lines.size();
        if (!placeholder && isPlausible(stated, "CGMES", model, notes)) {
            return stated;
        }
        OptionalDouble route = NetworkGeography.routeKm(line);
        return isPlausible(route, "its route", model, notes) ? route : OptionalDouble.empty();
    }

    private static boolean isPlausible(OptionalDouble km, String source, LineModel model, List<String> notes) {
        if (km.isEmpty()) {
            return false;
        }
        double perKm = model.positive().totalZ().getImaginary() / km.getAsDouble();
        LineModel withLength = new LineModel(model.id(), model.nominalVoltage(), km, model.sections(), false, Optional.empty());
        boolean plausible = perKm >= LEAST_REACTANCE && perKm <= MOST_REACTANCE
                && ElectricalLength.contradiction(withLength, OptionalDouble.empty()).isEmpty();
        notes.add(plausible ? "The length is from " + source + "."
                : "The " + rounded(km.getAsDouble()) + " km from " + source + " do not fit the line's x and b.");
        return plausible;
    }

    /** The cells r0, x0 and b0. */
    private static Optional<List<?>> zeroSequence(NetworkLine line, LineModel model, List<String> notes) {
        double r0 = CgmesLineData.R0.of(line).orElse(0);
        double x0 = CgmesLineData.X0.of(line).orElse(0);
        double b0 = CgmesLineData.B0.of(line).orElse(0);
        if (x0 == 0) {
            return Optional.empty();
        }
        double ratio = x0 / line.impedance().getImaginary();
        double least = model.sections().stream().anyMatch(LineSection::isCable) ? LEAST_CABLE_RATIO : LEAST_OVERHEAD_RATIO;
        // Some exporters copy the positive sequence, or fill in zeros.
        if (!(ratio >= least && ratio <= MOST_RATIO && ratio != 1 && r0 > 0)) {
            notes.add("The zero sequence from CGMES, " + rounded(r0) + " + j" + rounded(x0) + " ohms, does not fit the line's r and x.");
            return Optional.empty();
        }
        notes.add("The zero sequence is from CGMES.");
        double share = b0 / model.sections().stream().mapToDouble(section -> section.y1().getImaginary()).sum();
        return Optional.of(List.of(rounded(r0), rounded(x0), share >= LEAST_SUSCEPTANCE_RATIO && share <= MOST_SUSCEPTANCE_RATIO ? rounded(b0) : ""));
    }

    private static Double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
