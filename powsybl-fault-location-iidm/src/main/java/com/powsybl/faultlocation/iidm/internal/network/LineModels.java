package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.PhaseMatrices;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.LineFortescue;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Turns a network's lines into the models that the mathematics works on. */
public final class LineModels {

    /** One voltage level goes by several nominal values (380 and 420 kV, 220 and 245 kV); beyond this ratio there is a transformer. */
    private static final double SAME_VOLTAGE_LEVEL = 1.15;
    private static final double VOLTS_PER_KV = 1000;
    private static final SectionData NO_DATA = SectionData.builder().build();

    private final ImpedanceConvention convention;
    private final Map<String, PhaseMatrices> phaseMatrices;
    private final LineDescriptions descriptions;
    private final Network network;
    private final Map<List<String>, Integer> circuits = new HashMap<>();

    /** The models as the network and its extensions alone give them. */
    public LineModels(Network network, ImpedanceConvention convention, Map<String, PhaseMatrices> phaseMatrices) {
        this(network, convention, FaultLocationInput.builder().setPhaseMatrices(phaseMatrices).build());
    }

    public LineModels(Network network, ImpedanceConvention convention, FaultLocationInput input) {
        this.convention = convention;
        this.network = network;
        phaseMatrices = input.getPhaseMatrices();
        descriptions = LineDescriptions.of(input);
    }

    public LineDescriptions descriptions() {
        return descriptions;
    }

    /** The lines, then the tie lines. */
    public static List<Branch<?>> lines(Network network) {
        List<Branch<?>> lines = new ArrayList<>();
        network.getLines().forEach(lines::add);
        network.getTieLines().forEach(lines::add);
        return lines;
    }

    /**
     * The model of a line, a tie line or an unpaired dangling line.
     *
     * @throws com.powsybl.commons.PowsyblException with the reason, if no fault can be located on it
     */
    public LineModel of(Identifiable<?> line) {
        Optional<Branch<?>> branch = line instanceof Branch<?> both ? Optional.of(both) : Optional.empty();
        NetworkLine whole = new NetworkLine(line);
        Optional<String> problem = descriptions.refusal(whole).or(() -> branch.flatMap(LineModels::differentVoltageLevels));
        if (problem.isPresent()) {
            throw new UnusableLineException(problem.get());
        }
        List<SectionData> given = descriptions.sections(whole);
        List<SectionData> rows = given.isEmpty() ? List.of(NO_DATA) : given;
        double volts = whole.nominalKv(TwoSides.ONE) * VOLTS_PER_KV;
        Optional<LumpedElement> bank = line instanceof Line plain ? SeriesBanks.asWhole(plain, given) : Optional.empty();
        if (bank.isPresent()) {
            return new LineModel(line.getId(), volts, OptionalDouble.of(0), List.of(), false, Optional.empty(), List.of(bank.get()));
        }
        LineModel model = new LineModel(line.getId(), volts, descriptions.lengthKm(whole), sectionsOf(line, rows),
                branch.filter(this::hasParallelCircuit).isPresent(), Optional.ofNullable(phaseMatrices.get(line.getId())), SeriesBanks.inRows(rows));
        return line instanceof Line plain ? withUnequalShunts(model, plain, rows) : model;
    }

    /**
     * The sections spread b1 + b2 evenly. What one end has more than the other, from a reactor or a cable, stays at the ends. Line data that
     * describe the sections or their b say it better.
     */
    private static LineModel withUnequalShunts(LineModel model, Line line, List<SectionData> rows) {
        if (model.sections().size() > 1 || rows.stream().anyMatch(row -> !row.isSeriesBank() && row.getB().isPresent())) {
            return model;
        }
        // Sections take no negative b, so with that, each end keeps all of its own.
        double spread = model.sections().get(0).y1().getImaginary() > 0 ? (line.getB1() + line.getB2()) / 2 : 0;
        return model.withShunts(line.getB1() - spread, line.getB2() - spread);
    }

    /** Why the branch is no plain line, if its ends are at different voltage levels. */
    static Optional<String> differentVoltageLevels(Branch<?> line) {
        double one = nominalKv(line.getTerminal1());
        double two = nominalKv(line.getTerminal2());
        return Math.max(one, two) <= SAME_VOLTAGE_LEVEL * Math.min(one, two) ? Optional.empty() : Optional.of(
                String.format(Locale.ROOT, "The line joins nominal voltages of %.4g and %.4g kV, so it stands for more than a line", one, two));
    }

    private List<LineSection> sectionsOf(Identifiable<?> line, List<SectionData> rows) {
        if (line instanceof Line plain) {
            return sections(plain, rows);
        }
        List<SectionData> conductors = SeriesBanks.conductors(rows);
        return line instanceof TieLine tie ? sections(tie, conductors) : sections(TieHalf.of((Connectable<?>) line), conductors);
    }

    private List<LineSection> sections(Line line, List<SectionData> rows) {
        Segment total = perKmTimesLength(new Complex(line.getR(), line.getX()),
                new Complex(line.getG1() + line.getG2(), line.getB1() + line.getB2()));
        LineFortescue zero = line.getExtension(LineFortescue.class);
        Complex z0 = zero == null ? Complex.NaN : new Complex(zero.getRz(), zero.getXz() + SeriesBanks.inNetwork(line, rows));
        if (convention == ImpedanceConvention.EQUIVALENT_PI && !z0.isNaN()) {
            Complex usualY0 = new LineSection(1, total.z(), total.y(), Optional.empty(), Optional.empty()).y0OrUsual();
            z0 = perKmTimesLength(z0, usualY0).z();
        }
        return new Sections(SeriesBanks.conductors(rows)).complete(total, z0);
    }

    private List<LineSection> sections(TieLine line, List<SectionData> rows) {
        List<Segment> halves = Stream.of(TwoSides.values()).map(side -> TieHalf.of(line, side))
                .map(half -> perKmTimesLength(half.z(), half.y())).toList();
        Segment total = new Segment(1, halves.get(0).z().add(halves.get(1).z()), halves.get(0).y().add(halves.get(1).y()));
        boolean rowsDescribeHalves = rows.size() <= 2 && halves.stream().allMatch(half -> half.z().getImaginary() > 0)
                && rows.stream().allMatch(row -> row.getR().isEmpty() && row.getX().isEmpty() && row.getB().isEmpty());
        if (!rowsDescribeHalves) {
            return new Sections(rows).complete(total, Complex.NaN);
        }
        List<SectionData> filled = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Segment half = halves.get(i);
            SectionData.Builder row = rows.size() == 2 ? rows.get(i).toBuilder()
                    : part(rows.get(0), half.z().getImaginary() / total.z().getImaginary());
            filled.add(row.setR(Math.max(0, half.z().getReal())).setX(half.z().getImaginary()).setB(Math.max(0, half.y().getImaginary())).build());
        }
        return new Sections(filled).complete(total, Complex.NaN);
    }

    /**
     * The first row of a dangling line is the half that the network holds, and later rows lie beyond it. A later row that states no reactance
     * has the first one's per km. Resistance and susceptance, where not stated, are in the network's proportion to the reactance.
     */
    private List<LineSection> sections(TieHalf half, List<SectionData> rows) {
        Segment own = perKmTimesLength(half.z(), half.y());
        double ownX = own.z().getImaginary();
        double xPerKm = rows.get(0).getX().orElse(ownX) / rows.get(0).getLengthKm().orElse(1);
        if (!(ownX > 0)) {
            return new Sections(rows).complete(own, Complex.NaN);
        }
        List<SectionData> filled = rows.stream().map(row -> {
            double scale = row.getX().orElse(xPerKm * row.getLengthKm().orElse(1)) / ownX;
            return row.toBuilder().setX(scale * ownX).setR(row.getR().orElse(scale * Math.max(0, own.z().getReal())))
                    .setB(row.getB().orElse(scale * Math.max(0, own.y().getImaginary()))).build();
        }).toList();
        return new Sections(filled).complete(own, Complex.NaN);
    }

    /** A half's part of a row for the whole tie line. With no length for each half, both are taken to have the same reactance per km. */
    private static SectionData.Builder part(SectionData whole, double share) {
        SectionData.Builder part = SectionData.builder().setLengthKm(share);
        whole.getR0().ifPresent(r0 -> part.setR0(r0 * share));
        whole.getX0().ifPresent(x0 -> part.setX0(x0 * share));
        whole.getB0().ifPresent(b0 -> part.setB0(b0 * share));
        return part;
    }

    private Segment perKmTimesLength(Complex z, Complex y) {
        return convention == ImpedanceConvention.EQUIVALENT_PI && y.getImaginary() > 0 ? new EquivalentPi(z, y).distributed() : new Segment(1, z, y);
    }

    private static double nominalKv(Terminal terminal) {
        return terminal.getVoltageLevel().getNominalV();
    }

    private boolean hasParallelCircuit(Branch<?> line) {
        if (circuits.isEmpty()) {
            lines(network).forEach(other -> circuits.merge(corridor(other), 1, Integer::sum));
        }
        return circuits.get(corridor(line)) > 1;
    }

    private static List<String> corridor(Branch<?> line) {
        String one = station(line.getTerminal1().getVoltageLevel());
        String two = station(line.getTerminal2().getVoltageLevel());
        return one.compareTo(two) <= 0 ? List.of(one, two) : List.of(two, one);
    }

    /** The id of a level's substation, or its own if it has none. */
    public static String station(VoltageLevel level) {
        return level.getSubstation().map(Substation::getId).orElse(level.getId());
    }
}
