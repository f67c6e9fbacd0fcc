package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.place.LineGeography;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the report says of a line.
 *
 * @param title its id, and its name if it has another
 * @param side1 what people call side 1
 * @param side2 what people call side 2
 * @param nominalKv its nominal voltage, if it is in the network
 * @param sections from side 1, or none if they are not known
 * @param geography where it runs
 */
record ReportLine(String title, String side1, String side2, OptionalDouble nominalKv, List<LineSection> sections, LineGeography geography) {

    static ReportLine of(Network network, String id, LineModels models, LineGeography geography) {
        NetworkLine line = NetworkLine.find(network, id).orElse(null);
        if (line == null) {
            return new ReportLine(id, "side 1", "side 2", OptionalDouble.empty(), List.of(), geography);
        }
        String side1 = place(line, TwoSides.ONE, models);
        String side2 = place(line, TwoSides.TWO, models);
        boolean alike = side1.equals(side2);
        return new ReportLine(title(network, id), alike ? side1 + " side 1" : side1, alike ? side2 + " side 2" : side2,
                OptionalDouble.of(line.nominalKv(TwoSides.ONE)), sections(line, models), geography);
    }

    /** A line that has no usable model has an event that says why. */
    private static List<LineSection> sections(NetworkLine line, LineModels models) {
        try {
            return models.of(line.element()).sections();
        } catch (PowsyblException e) {
            return List.of();
        }
    }

    static String title(Network network, String id) {
        Identifiable<?> line = network.getIdentifiable(id);
        return Optional.ofNullable(line).flatMap(Identifiable::getOptionalName).filter(name -> !name.isBlank() && !name.equals(id))
                .map(name -> id + " (" + name + ")").orElse(id);
    }

    private static String place(NetworkLine line, TwoSides side, LineModels models) {
        boolean junction = line.terminal(side).filter(terminal -> terminal.getVoltageLevel().isFictitious()).isPresent();
        return (junction ? "junction " : "") + models.descriptions().stationName(line, side);
    }

    String side(TwoSides side) {
        return side == TwoSides.ONE ? side1 : side2;
    }

    /** A side's name and number, short enough for a figure. */
    String sideLabel(TwoSides side) {
        return Words.brief(side(side), 24) + " (" + side.getNum() + ")";
    }
}
